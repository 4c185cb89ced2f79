import { existsSync } from "node:fs"
import { join } from "node:path"
import { readJson } from "./project.js"
import { runQuietly } from "./run-quietly.js"

/**
 * Installs what a folder's lockfile lists, unless it is all there.
 * @param {string} folder
 * @param {string} description What to call the packages in the progress message.
 * @returns {void}
 */
export function ensureInstalled(folder, description) {
  if (isInstalled(folder)) return
  console.error(`Installing ${description}…`)
  runQuietly("npm", ["install", "--no-save", "--include=dev", "--no-audit", "--no-fund"], { cwd: folder })
}

/**
 * @param {string} folder
 * @returns {boolean}
 */
function isInstalled(folder) {
  const record = join(folder, "node_modules", ".package-lock.json")
  if (!existsSync(record)) return false
  const installed = readJson(record).packages
  return Object.entries(readJson(join(folder, "package-lock.json")).packages).every(([path, wanted]) => {
    if (path in installed) return installed[path].version === wanted.version
    // The empty path is the folder itself, and the binaries of other platforms are optional.
    return path === "" || wanted.optional
  })
}
