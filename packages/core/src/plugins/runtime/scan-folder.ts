import { readdirSync, realpathSync, type Stats, statSync } from "node:fs"
import { basename, dirname, extname, join, resolve } from "node:path"
import { FileError } from "../../files/file-error.js"
import { findPackage, MANIFEST, packageEntry } from "./package-entry.js"
import { isWithin, SOURCE_EXTENSIONS } from "./resolve-import.js"

/** A plugin on disk. Its paths have no links in them, like those that the runtime reports. */
export interface PluginSource {
  /** The name of its file, its subfolder or its package. */
  readonly name: string
  readonly entry: string
  /** Imports from within here are loaded anew with it. It is the plugin folder, unless a link leads out of that. */
  readonly home: string
  /** The files that are its alone, the entry first. */
  readonly own: readonly string[]
  /** The files whose change reloads it, the entry first. */
  readonly files: readonly string[]
  /** Differs once any of those has changed. */
  readonly stamp: string
  /** Why it has no entry to import. */
  readonly fault?: unknown
}

export interface Scan {
  readonly sources: readonly PluginSource[]
  /** The folders in which a change may matter. */
  readonly folders: ReadonlySet<string>
}

type Entry = Pick<PluginSource, "entry" | "fault">

const isIgnored = (name: string): boolean => name.startsWith(".") || name === "node_modules"
const isSource = (file: string): boolean =>
  SOURCE_EXTENSIONS.includes(extname(file)) && !/\.(d|test|spec)\.\w+$/.test(file)

/** Lists the plugins in a folder, by name. Whatever else it holds, such as `_shared.ts`, any of them may import. */
export function scanFolder(folder: string): Scan {
  const root = realpathSync(folder)
  const walker = new Walker(root)
  const shared: string[] = []
  const plugins = readdirSync(root)
    .filter((name) => !isIgnored(name) && name !== MANIFEST)
    .sort()
    .flatMap((name) => {
      const files = walker.walk(join(root, name))
      const [path = ""] = lookUp(join(root, name)) ?? []
      const entry = name.startsWith("_") ? undefined : entryOf(path, files)
      if (!entry) shared.push(...files)
      return entry ? [{ name, home: isWithin(root, path) ? root : homeOf(path, entry), files, ...entry }] : []
    })
  return { sources: plugins.map((plugin) => walker.describe(plugin, shared)), folders: walker.folders }
}

/** Finds one plugin: an installed package by its name, or else a file or a folder by its path. */
export function scanPlugin(name: string, from: string): Scan {
  const walker = new Walker()
  const installed = findPackage(name, from)
  const wanted = installed?.folder ?? resolve(from, name)
  const [path] = lookUp(wanted) ?? []
  const files = walker.walk(wanted)
  const reason = path
    ? "It is no plugin: that takes a source file, or a folder with an index file or a package.json."
    : `There is no such file or folder, and no such package is installed in ${from}.`
  const entry = (path && (installed ? entryOfPackage(path, installed.subpath) : entryOf(path, files))) || {
    entry: wanted,
    fault: new FileError(name, undefined, reason),
  }
  const source = walker.describe({ name, home: homeOf(path ?? wanted, entry), files, ...entry }, [])
  return { sources: [source], folders: new Set([...walker.folders, dirname(wanted)]) }
}

function entryOf(path: string, files: readonly string[]): Entry | undefined {
  const isIndex = (file: string): boolean => dirname(file) === path && basename(file, extname(file)) === "index"
  const entry = files.find((file) => file === path || isIndex(file))
  if (entry) return { entry }
  return files.includes(join(path, MANIFEST)) ? entryOfPackage(path) : undefined
}

function entryOfPackage(folder: string, subpath?: string): Entry {
  try {
    return { entry: realpathSync(packageEntry(folder, subpath)) }
  } catch (fault) {
    return { entry: join(folder, MANIFEST), fault }
  }
}

const homeOf = (path: string, { entry }: Entry): string => (path === entry ? dirname(entry) : path)

/** Gathers source files, and notes the state that each is in. */
class Walker {
  readonly #visited: Set<string>
  readonly #stamps = new Map<string, string>()

  constructor(...visited: string[]) {
    this.#visited = new Set(visited)
  }

  get folders(): Set<string> {
    return new Set([...this.#visited, ...Array.from(this.#stamps.keys(), (file) => dirname(file))])
  }

  /** The source files and manifests at or under a path. */
  walk(link: string): string[] {
    const [path, stats] = lookUp(link) ?? []
    if (!path || !stats || this.#visited.has(path)) return []
    if (stats.isDirectory()) {
      this.#visited.add(path)
      return list(path).flatMap((name) => this.walk(join(path, name)))
    }
    if (!isSource(path) && basename(path) !== MANIFEST) return []
    this.#stamps.set(path, `${path} ${stats.ino} ${stats.size} ${stats.ctimeMs}`)
    return [path]
  }

  describe(found: Omit<PluginSource, "own" | "stamp">, shared: readonly string[]): PluginSource {
    const all = [...new Set([found.entry, ...found.files, ...shared])]
    const stamp = all.map((file) => this.#stamps.get(file)).join("\n")
    return {
      ...found,
      own: [...new Set([found.entry, ...found.files.filter(isSource)])],
      files: all.filter(isSource),
      stamp,
    }
  }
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
