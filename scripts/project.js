import { readFileSync } from "node:fs"
import { dirname, join } from "node:path"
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
