// Fails if two folders of a package import each other, however indirectly, and even if only for types.
// Biome holds the same for files at run time, but knows nothing of folders.
import { readdirSync, readFileSync } from "node:fs"
import { join, posix } from "node:path"
import { root, sourcesOf } from "./project.js"

/** The folders of core, each of which may import only those before it. docs/architecture.md says what each is for. */
const CORE_FOLDERS =
  "base color values text cells input layout theme files scene keymap widgets terminal screens devtools renderer host offscreen plugins".split(
    " ",
  )
const RELATIVE_IMPORT = /(?:from |import\()"(\.[^"]+)"/g
/** An entry point imports from everywhere, and nothing imports it. */
const ENTRY = /^[^/]+\/src\/(index|internal|widget|main)\.ts$/

/**
 * For each folder, the folders beside it that it imports, each with one import that shows it.
 * @type {Map<string, Map<string, string>>}
 */
const imports = new Map()

for (const [index, folder] of CORE_FOLDERS.entries()) {
  if (index > 0) link(`core/src/${folder}`, `core/src/${CORE_FOLDERS[index - 1]}`, "by the order of core's folders")
}
for (const file of readdirSync(join(root, "packages")).flatMap(sourcesOf)) if (!ENTRY.test(file)) readImports(file)

const circles = [...imports.keys()].flatMap((folder) => findCircle([folder], new Set()) ?? [])
for (const circle of circles) console.error(circle)
process.exitCode = circles.length > 0 ? 1 : 0

/**
 * An import counts where the two paths part. The files directly in a folder count as one more folder in it.
 * @param {string} file
 */
function readImports(file) {
  const from = posix.dirname(file).split("/")
  for (const [, target = ""] of readFileSync(join(root, "packages", file), "utf8").matchAll(RELATIVE_IMPORT)) {
    const to = posix.dirname(posix.join(...from, target)).split("/")
    const depth = [...from, "."].findIndex((name, index) => name !== (to[index] ?? "."))
    const branch = (/** @type {string[]} */ path) => [...path, "."].slice(0, depth + 1).join("/")
    if (depth >= 0) link(branch(from), branch(to), `${file} imports ${target}`)
  }
}

/**
 * @param {string} from
 * @param {string} to
 * @param {string} reason
 */
function link(from, to, reason) {
  imports.set(from, (imports.get(from) ?? new Map()).set(to, reason))
}

/**
 * Describes a way from the last folder of a path back to its first. Only a circle's first folder by name reports it.
 * @param {string[]} path
 * @param {Set<string>} seen
 * @returns {string | undefined}
 */
function findCircle(path, seen) {
  const [first = ""] = path
  for (const next of imports.get(path.at(-1) ?? "")?.keys() ?? []) {
    if (next === first) {
      const steps = path.map((folder, index) => `  ${folder}: ${imports.get(folder)?.get(path[index + 1] ?? first)}`)
      return ["These folders import each other:", ...steps].join("\n")
    }
    if (next < first || seen.has(next)) continue
    const circle = findCircle([...path, next], seen.add(next))
    if (circle) return circle
  }
  return undefined
}
