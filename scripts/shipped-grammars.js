import { readdirSync, readFileSync } from "node:fs"
import { join, posix, sep } from "node:path"
import { manifest, root } from "./project.js"

const PREFIX = "tree-sitter-"
const SHIPPED = /^([^/]+\.wasm|queries\/highlights[^/]*\.scm|LICENSE)$/

/**
 * A plugin that copies the parser, the highlight queries and the licence of each grammar among the dev dependencies.
 * `#grammars/…` leads to these copies from the built package, and to the originals from the sources.
 * @param {string} target A folder within the bundle.
 * @returns {import("rolldown").Plugin}
 */
export function shippedGrammars(target) {
  return {
    name: "shipped-grammars",
    generateBundle() {
      for (const name of Object.keys(manifest.devDependencies).filter((name) => name.startsWith(PREFIX))) {
        const folder = join(root, "node_modules", name)
        const paths = readdirSync(folder, { recursive: true, encoding: "utf8" }).map((path) =>
          path.replaceAll(sep, "/"),
        )
        for (const path of paths.filter((path) => SHIPPED.test(path))) {
          const fileName = posix.join(target, name.slice(PREFIX.length), path)
          this.emitFile({ type: "asset", fileName, source: readFileSync(join(folder, path)) })
        }
      }
    },
  }
}
