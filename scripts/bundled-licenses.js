import { readdirSync, readFileSync } from "node:fs"
import { join } from "node:path"
import { readJson } from "./project.js"

const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/
const LICENSE_FILE = /^(licen[cs]e|copying|notice)/i

/**
 * A plugin that puts the licences of the packages in a bundle into one file beside it.
 * @param {string} fileName
 * @returns {import("rolldown").Plugin}
 */
export function bundledLicenses(fileName) {
  return {
    name: "bundled-licenses",
    generateBundle(_, bundle) {
      const modules = Object.values(bundle).flatMap((file) => (file.type === "chunk" ? file.moduleIds : []))
      const folders = [...new Set(modules.flatMap((id) => PACKAGE_FOLDER.exec(id)?.[0] ?? []))].sort()
      if (folders.length > 0) this.emitFile({ type: "asset", fileName, source: folders.map(noticeOf).join("\n\n") })
    },
  }
}

/**
 * @param {string} folder
 * @returns {string}
 */
function noticeOf(folder) {
  const { name, version, license } = readJson(join(folder, "package.json"))
  const files = readdirSync(folder).filter((file) => LICENSE_FILE.test(file))
  if (files.length === 0) {
    throw new Error(`${name} has no licence file to ship, so it cannot be bundled. List it under "dependencies".`)
  }
  const texts = files.map((file) => readFileSync(join(folder, file), "utf8").trim())
  return `${[`== ${name} ${version} (${license}) ==`, ...texts].join("\n\n")}\n`
}
