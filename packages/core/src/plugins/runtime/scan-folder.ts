import { readdirSync, realpathSync, type Stats, statSync } from "node:fs"
import { basename, dirname, extname, join } from "node:path"
import { isWithin, SOURCE_EXTENSIONS } from "./resolve-import.js"

/** A plugin on disk. Its paths have no links in them, like those that the runtime reports. */
export interface PluginSource {
  /** The name of its file or subfolder. */
  readonly name: string
  readonly entry: string
  /** Imports from within here are loaded anew with it. It is the plugin folder, unless a link leads out of that. */
  readonly home: string
  /** The files whose change reloads it, the entry first. */
  readonly files: readonly string[]
  /** Differs once any of those has changed. */
  readonly stamp: string
}

export interface Scan {
  readonly sources: readonly PluginSource[]
  /** The folders in which a change may matter. */
  readonly folders: ReadonlySet<string>
}

const isIgnored = (name: string): boolean => name.startsWith(".") || name === "node_modules"
const isSource = (file: string): boolean =>
  SOURCE_EXTENSIONS.includes(extname(file)) && !/\.(d|test|spec)\.\w+$/.test(file)

/** Lists the plugins in a folder, by name. Whatever else it holds, such as `_shared.ts`, any of them may import. */
export function scanFolder(folder: string): Scan {
  const root = realpathSync(folder)
  const folders = new Set([root])
  const stamps = new Map<string, string>()

  /** The source files at or under a path. */
  const walk = (link: string): string[] => {
    const [path, stats] = lookUp(link) ?? []
    if (!path || !stats || folders.has(path)) return []
    if (stats.isDirectory()) {
      folders.add(path)
      return list(path).flatMap((name) => walk(join(path, name)))
    }
    if (!isSource(path)) return []
    stamps.set(path, `${path} ${stats.ino} ${stats.size} ${stats.ctimeMs}`)
    return [path]
  }

  const shared: string[] = []
  const plugins = readdirSync(root)
    .filter((name) => !isIgnored(name))
    .sort()
    .flatMap((name) => {
      const files = walk(join(root, name))
      const [path] = lookUp(join(root, name)) ?? []
      const isEntry = (file: string): boolean =>
        file === path || (dirname(file) === path && basename(file, extname(file)) === "index")
      const entry = name.startsWith("_") ? undefined : files.find(isEntry)
      if (!entry) shared.push(...files)
      return entry ? [{ name, entry, files }] : []
    })

  const sources = plugins.map(({ name, entry, files: own }): PluginSource => {
    const files = [...new Set([entry, ...own, ...shared])]
    const home = isWithin(root, entry) ? root : dirname(entry)
    return { name, entry, home, files, stamp: files.map((file) => stamps.get(file)).join("\n") }
  })
  return { sources, folders: new Set([...folders, ...[...stamps.keys()].map(dirname)]) }
}

// An editor's files come and go while the folder is read, and a link may lead nowhere.
function lookUp(path: string): [string, Stats] | undefined {
  try {
    return [realpathSync(path), statSync(path)]
  } catch {
    return undefined
  }
}

function list(folder: string): string[] {
  try {
    return readdirSync(folder).filter((name) => !isIgnored(name))
  } catch {
    return []
  }
}
