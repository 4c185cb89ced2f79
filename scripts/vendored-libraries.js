// Plugins for the libraries that cannot be shipped as they are published.
import { readFileSync } from "node:fs"
import { join } from "node:path"
import { minifySync } from "rolldown/utils"
import { root } from "./project.js"

const YOGA = join(root, "node_modules", "yoga-layout", "dist")
const YOGA_SYNC = "\0yoga-layout/sync"
const YOGA_BINARY = join(YOGA, "binaries", "yoga-wasm-base64-esm.js")
export const RECONCILER = join(root, "node_modules", "react-reconciler")

/**
 * Provides `yoga-layout/sync`. Yoga's own entry points load it asynchronously, but Ink's `render` returns at once, and
 * a CommonJS bundle cannot await at its top. Its Emscripten module is ready at once if it is handed its instance.
 * @returns {import("rolldown").Plugin}
 */
export function synchronousYoga() {
  return {
    name: "synchronous-yoga",
    resolveId: (source) => (source === "yoga-layout/sync" ? YOGA_SYNC : null),
    load(id) {
      if (id !== YOGA_SYNC && id !== YOGA_BINARY) return null
      const published = readFileSync(YOGA_BINARY, "utf8")
      // The sources import `yoga-layout/load` for its enums, which must not bring in a second copy.
      if (id === YOGA_BINARY) return { code: published, moduleSideEffects: false }
      const wasm = /(?<=;base64,)[\w+/=]{1000,}/.exec(published)?.[0] ?? ""
      const emscripten = replaced(published, { [wasm]: "", "import.meta.url": '""', "export default loadYoga;": "" })
      return `import wrapAssembly from ${JSON.stringify(join(YOGA, "src", "wrapAssembly.js"))}
${emscripten}
export function loadYogaSync() {
  const compiled = new WebAssembly.Module(Buffer.from("${wasm}", "base64"))
  const module = { instantiateWasm: (imports, receive) => receive(new WebAssembly.Instance(compiled, imports)) }
  loadYoga(module)
  return wrapAssembly(module)
}`
    },
  }
}

/**
 * Tree-sitter is handed its WebAssembly, so it need not know where it is, which in a CommonJS bundle it cannot. Its
 * direct `eval` serves no grammar, and would keep a minifier from renaming anything in the app.
 * @returns {import("rolldown").Plugin}
 */
export function pathlessTreeSitter() {
  return {
    name: "pathless-tree-sitter",
    transform: {
      filter: { id: /web-tree-sitter\.js$/ },
      handler: (code) => replaced(code, { "import.meta.url": "process.execPath", " eval(": " (0, eval)(" }),
    },
  }
}

/**
 * Copies React's reconciler into the package. As a dependency it would tie the app to one minor version of React. Its
 * two builds stay files of their own, so that only one is read.
 * @returns {import("rolldown").Plugin}
 */
export function vendoredReconciler() {
  const folder = "react-reconciler"
  // Node would scan all of a file that this one plainly re-exported, which takes longer than running it.
  const index = `const build = process.env.NODE_ENV === "production" ? require("./production.cjs") : require("./development.cjs")
module.exports = build
`
  return {
    name: "vendored-reconciler",
    resolveId: (source) =>
      source === "react-reconciler" ? { id: join(root, "dist", folder, "index.cjs"), external: "absolute" } : null,
    renderChunk(code, { fileName }) {
      const up = "../".repeat(fileName.split("/").length - 1) || "./"
      return code.replace(JSON.stringify(join(root, "dist", folder, "index.cjs")), `"${up}${folder}/index.cjs"`)
    },
    generateBundle() {
      this.emitFile({ type: "asset", fileName: `${folder}/index.cjs`, source: index })
      for (const mode of ["production", "development"]) {
        const published = readFileSync(join(RECONCILER, "cjs", `react-reconciler.${mode}.js`), "utf8")
        const source = mode === "production" ? withShortNames(published) : published
        this.emitFile({ type: "asset", fileName: `${folder}/${mode}.cjs`, source })
      }
    },
  }
}

/**
 * `quoin build` keeps the names of functions, and these would be a twentieth of a small app. The lines stay, since Node
 * prints the whole line of an uncaught error.
 * @param {string} code
 * @returns {string}
 */
function withShortNames(code) {
  const options = { compress: false, codegen: { removeWhitespace: false } }
  const [license] = /^\/\*\*.*?\*\//s.exec(code) ?? [""]
  return `${license}\n${minifySync("reconciler.cjs", code.slice(license.length), options).code}`
}

/**
 * Fails the build if a library's new version no longer holds one of the texts.
 * @param {string} code
 * @param {Record<string, string>} replacements
 * @returns {string}
 */
function replaced(code, replacements) {
  return Object.entries(replacements).reduce((result, [text, replacement]) => {
    if (!text || !result.includes(text))
      throw new Error(`A vendored library no longer holds "${text}". Adapt its plugin.`)
    return result.replaceAll(text, replacement)
  }, code)
}
