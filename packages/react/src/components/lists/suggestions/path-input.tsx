import { type ReactNode, useMemo } from "react"
import { useDropdown } from "../../overlays/popup.js"
import { FuzzySearch } from "../options/fuzzy-search.js"
import { rowsOf } from "../options/rows.js"
import { SuggestingInput, type SuggestionProps } from "./suggesting-input.js"
import { useSource } from "./use-source.js"

export interface PathInputProps extends SuggestionProps {
  /** Where relative paths start. Defaults to the process's working directory. */
  cwd?: string | undefined
  /** Suggests no files. */
  foldersOnly?: boolean | undefined
  /** Suggests only the files that end in one of these, such as `.json`, and folders. */
  extensions?: readonly string[] | undefined
}

/** Cuts a path after its last separator. */
function splitPath(path: string): [folder: string, name: string] {
  const end = 1 + Math.max(path.lastIndexOf("/"), process.platform === "win32" ? path.lastIndexOf("\\") : -1)
  return [path.slice(0, end), path.slice(end)]
}

function hasExtension(name: string, extensions: readonly string[]): boolean {
  return extensions.some((extension) => name.toLowerCase().endsWith(extension.toLowerCase().replace(/^\.?/, ".")))
}

/** The path of a file or a folder, with completion. The value is the text as typed, and need not exist. */
export function PathInput({ cwd, foldersOnly, extensions, ...input }: PathInputProps): ReactNode {
  const dropdown = useDropdown()
  const [folder, start] = input.value === "~" ? ["~/", ""] : splitPath(input.value)
  // It reads from the moment that it has the focus, so that the first Tab finds the names there.
  const query = useMemo(() => ({ folder, cwd }), [folder, cwd])
  const { result: entries, failure } = useSource(listFolder, dropdown.focused ? query : undefined, 0)

  const showsHidden = start.startsWith(".")
  const names = useMemo(() => {
    const isWanted = ({ name, isFolder }: FolderEntry): boolean =>
      (showsHidden || !name.startsWith(".")) &&
      (isFolder || (!foldersOnly && (!extensions || hasExtension(name, extensions))))
    return (entries ?? []).filter(isWanted).map(({ name, isFolder }) => (isFolder ? `${name}/` : name))
  }, [entries, showsHidden, foldersOnly, extensions])
  // As a plain string, a file named `---` would be taken for a header.
  const search = useMemo(() => new FuzzySearch(rowsOf(names.map((value) => ({ value })))), [names])
  const found = useMemo(() => search.filter(start), [search, start])
  const completed = completeName(start, names)
  return (
    <SuggestingInput
      {...input}
      dropdown={dropdown}
      suggestions={found}
      isLoading={entries === undefined}
      failure={failure}
      textOf={(name) => folder + name}
      leadsOn={(text) => text.endsWith("/")}
      completion={completed && folder + completed}
    />
  )
}

/** All that the names which begin with `start` have in common, if that is more than `start`. */
function completeName(start: string, names: readonly string[]): string | undefined {
  // A name that is whole may be just what the user means.
  if (start === "" || names.includes(start)) return undefined
  const [first = "", ...others] = names.filter((name) => name.startsWith(start))
  let common = ""
  for (const character of first) {
    if (!others.every((name) => name.startsWith(character, common.length))) break
    common += character
  }
  return common.length > start.length ? common : undefined
}

interface FolderQuery {
  /** As it was typed: empty, or ending in a separator. */
  readonly folder: string
  readonly cwd: string | undefined
}

interface FolderEntry {
  readonly name: string
  readonly isFolder: boolean
}

/** These mean that no folder is there, which is no failure: the path may be that of something new. */
const ABSENT = ["ENOENT", "ENOTDIR"]

/** What a folder holds: its folders and then its files, each in natural order. A link counts as what it points to. */
async function listFolder({ folder, cwd = "." }: FolderQuery, signal: AbortSignal): Promise<FolderEntry[]> {
  const [{ readdir, stat }, { homedir }, { join, resolve, sep }] = await Promise.all([
    import("node:fs/promises"),
    import("node:os"),
    import("node:path"),
  ])
  const isFromHome = folder.startsWith("~/") || folder.startsWith(`~${sep}`)
  const path = isFromHome ? join(homedir(), folder.slice(1)) : resolve(cwd, folder)
  const found = await readdir(path, { withFileTypes: true }).catch((cause: NodeJS.ErrnoException) => {
    if (ABSENT.includes(cause.code ?? "")) return []
    throw new Error(`Cannot read this folder (${cause.code})`, { cause })
  })
  signal.throwIfAborted()
  const entries = await Promise.all(
    found.map(async (entry) => {
      const target = entry.isSymbolicLink() ? await stat(join(path, entry.name)).catch(() => entry) : entry
      return { name: entry.name, isFolder: target.isDirectory() }
    }),
  )
  const { compare } = new Intl.Collator(undefined, { numeric: true })
  return entries.sort((a, b) => Number(b.isFolder) - Number(a.isFolder) || compare(a.name, b.name))
}
