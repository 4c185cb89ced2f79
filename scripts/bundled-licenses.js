import { readdirSync, readFileSync } from "node:fs"
import { join } from "node:path"
import { readJson, root } from "./project.js"

const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/
const LICENSE_FILE = /^(licen[cs]e|copying|notice)/i

/**
 * A plugin that puts the licences of the packages in a bundle into one file beside it.
 * @param {string} fileName
 * @param {string[]} copied The folders of packages that are shipped as files of their own.
 * @returns {import("rolldown").Plugin}
 */
export function bundledLicenses(fileName, copied) {
  return {
    name: "bundled-licenses",
    generateBundle(_, bundle) {
      const modules = Object.values(bundle).flatMap((file) => (file.type === "chunk" ? file.moduleIds : []))
      const folders = [...new Set([...copied, ...modules.flatMap((id) => PACKAGE_FOLDER.exec(id)?.[0] ?? [])])].sort()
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
  const texts = files.map((file) => readFileSync(join(folder, file), "utf8").trim())
  if (name === "yoga-layout") texts.push(mitLicense("Meta Platforms, Inc. and affiliates."))
  if (name === "omggif") texts.push(mitLicense("2013 Dean McNamee"))
  if (name === "@cwasm/webp") texts.push(readFileSync(join(root, "scripts", "libwebp-license.txt"), "utf8").trim())
  if (texts.length === 0) {
    throw new Error(`${name} has no licence file to ship, so it cannot be bundled. List it under "dependencies".`)
  }
  return `${[`== ${name} ${version} (${license}) ==`, ...texts].join("\n\n")}\n`
}

/**
 * For a package whose sources name this licence and its holder, but which leaves the text out.
 * @param {string} holder
 * @returns {string}
 */
function mitLicense(holder) {
  return readFileSync(join(root, "LICENSE"), "utf8")
    .replace(/^Copyright .*/m, `Copyright (c) ${holder}`)
    .trim()
}
