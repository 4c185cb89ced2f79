import { readFileSync } from "node:fs"
import { gzipSync } from "node:zlib"
import { build } from "rolldown"

/** What a file's import gives, by the query that it ends in. */
const ENCODINGS = {
  /** @param {string} file */
  raw: (file) => readFileSync(file, "utf8"),
  /** @param {string} file */
  gzip: (file) => gzipSync(readFileSync(file)).toString("base64"),
  /** @param {string} file */
  async bundle(file) {
    const { output } = await build({ input: file, platform: "node", tsconfig: false, write: false })
    return output[0].code
  },
}
const QUERY = /\?(raw|gzip|bundle)$/

/**
 * A plugin for rolldown and Vite that turns a file into a module with one string, which any bundler can carry along.
 * @returns {import("rolldown").Plugin}
 */
export function embeddedFiles() {
  return {
    name: "embedded-files",
    resolveId: {
      filter: { id: QUERY },
      async handler(source, importer) {
        const file = await this.resolve(source.replace(QUERY, ""), importer)
        return file && `${file.id}${QUERY.exec(source)?.[0]}`
      },
    },
    load: {
      filter: { id: QUERY },
      async handler(id) {
        const encode = ENCODINGS[/** @type {keyof typeof ENCODINGS} */ (id.slice(id.lastIndexOf("?") + 1))]
        return { code: `export default ${JSON.stringify(await encode(id.replace(QUERY, "")))}`, moduleType: "js" }
      },
    },
  }
}
