import { root } from "./project.js"

const PRAGMA = /@jsxImportSource (@?quoin\/solid)/

/**
 * A plugin for rolldown and Vite that gives Solid's compiler the files whose pragma asks for it. The types stay.
 * @returns {import("rolldown").Plugin}
 */
export function solidJsx() {
  return {
    name: "solid-jsx",
    async transform(source, filename) {
      const moduleName = filename.endsWith(".tsx") && PRAGMA.exec(source)?.[1]
      if (!moduleName) return null
      const { transformAsync } = await import("@babel/core")
      const presets = [["babel-preset-solid", { moduleName, generate: "universal" }]]
      const options = { filename, presets, cwd: root, retainLines: true, configFile: false, babelrc: false }
      return (await transformAsync(source, { ...options, parserOpts: { plugins: ["jsx", "typescript"] } }))?.code
    },
  }
}
