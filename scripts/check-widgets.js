// Fails if a built-in widget, or quoin/content, uses anything of core that users' widgets cannot.
import { readFileSync } from "node:fs"
import { join, posix } from "node:path"
import { root, sourcesOf } from "./project.js"

const IMPORT = /import (?:type )?\{([^}]*)\} from "([^"]+)"/g
/** The members of `Renderable` and `RenderContext` that the declarations leave out. */
const HIDDEN_MEMBER = /\.(sceneNode|scene|propValues|laidOut|childHost)\b/g
const INTERNAL_ENTRY = /"@quoin\/core\/(?!widget")[^"]+"/g

const read = (/** @type {string} */ file) => readFileSync(join(root, "packages", file), "utf8")
const wordsOf = (/** @type {string} */ text) => text.replace(/"[^"]*"|\/\/.*/g, "").match(/\w+/g) ?? []
const publicNames = new Set([...wordsOf(read("core/src/index.ts")), ...wordsOf(read("core/src/widget.ts"))])

const faults = [
  ...sourcesOf("core")
    .filter((file) => file.startsWith("core/src/widgets/"))
    .flatMap((file) => hiddenNamesIn(file).map((name) => `${file} uses ${name}`)),
  ...sourcesOf("content").flatMap((file) =>
    (read(file).match(INTERNAL_ENTRY) ?? []).map((entry) => `${file} imports ${entry}`),
  ),
]
for (const fault of faults) console.error(`${fault}, which is no part of the widget API.`)
process.exitCode = faults.length > 0 ? 1 : 0

/**
 * @param {string} file
 * @returns {string[]}
 */
function hiddenNamesIn(file) {
  const text = read(file)
  const imported = [...text.matchAll(IMPORT)].flatMap(([, names = "", from = ""]) =>
    posix.join(posix.dirname(file), from).startsWith("core/src/widgets/") ? [] : wordsOf(names),
  )
  return [...imported.filter((name) => !publicNames.has(name)), ...(text.match(HIDDEN_MEMBER) ?? [])]
}
