import { readdirSync, readFileSync } from "node:fs"
import { dirname, join, sep } from "node:path"
import { fileURLToPath } from "node:url"

/** The folder of the checkout. */
export const root = dirname(dirname(fileURLToPath(import.meta.url)))

/** The package.json of `quoin`. */
export const manifest = readJson(join(root, "package.json"))

/**
 * The entry points of the package, as paths from the root.
 * @type {{ types: string, default: string }[]}
 */
export const entries = Object.values(manifest.exports).filter((target) => typeof target === "object")

/** @param {string} path */
export function readJson(path) {
  return JSON.parse(readFileSync(path, "utf8"))
}

/**
 * The source files of a workspace, without its tests, as paths from packages/.
 * @param {string} workspace
 * @returns {string[]}
 */
export function sourcesOf(workspace) {
  return readdirSync(join(root, "packages", workspace, "src"), { recursive: true, encoding: "utf8" })
    .map((path) => `${workspace}/src/${path.replaceAll(sep, "/")}`)
    .filter((path) => /\.tsx?$/.test(path) && !/\.test[.-]/.test(path))
}
