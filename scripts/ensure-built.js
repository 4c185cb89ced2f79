// Installs and builds what is missing or stale. It runs in a fresh clone, so it may import no package.
import { readdirSync, statSync } from "node:fs"
import { join } from "node:path"
import { ensureInstalled } from "./ensure-installed.js"
import { entries, root } from "./project.js"
import { runQuietly } from "./run-quietly.js"

ensureInstalled(root, "dependencies")
if (isStale()) {
  console.error("Building…")
  runQuietly(process.execPath, ["scripts/build.js"])
}

/** @returns {boolean} */
function isStale() {
  const workspaces = readdirSync(join(root, "packages")).map((name) => join("packages", name))
  const inputs = [
    "package.json",
    "package-lock.json",
    "tsconfig.base.json",
    ...treeOf("scripts"),
    ...treeOf("templates"),
    ...workspaces.flatMap((path) => [join(path, "package.json"), join(path, "tsconfig.json")]),
    ...workspaces.flatMap((path) => treeOf(join(path, "src"))).filter((path) => !/\.test[.-]/.test(path)),
  ]
  const builtAt = Math.min(...entries.flatMap(Object.values).map(changedAt))
  return inputs.some((path) => changedAt(path) > builtAt)
}

/**
 * A folder and all that is in it. The folders count too: they change when a file is deleted.
 * @param {string} folder
 * @returns {string[]}
 */
function treeOf(folder) {
  const paths = readdirSync(join(root, folder), { recursive: true, encoding: "utf8" })
  return [folder, ...paths.map((path) => join(folder, path))]
}

/**
 * A missing file is older than any other.
 * @param {string} path
 * @returns {number}
 */
function changedAt(path) {
  return statSync(join(root, path), { throwIfNoEntry: false })?.mtimeMs ?? Number.NEGATIVE_INFINITY
}
