import { type ReactNode, useMemo } from "react"
import { FuzzySearch } from "./list/fuzzy-search.js"
import { rowsOf } from "./list/rows.js"
import { useDropdown } from "./list/use-dropdown.js"
import { completeName } from "./suggest/complete-name.js"
import { type FolderEntry, listFolder } from "./suggest/list-folder.js"
import { SuggestingInput, type SuggestionProps } from "./suggest/suggesting-input.js"
import { useSource } from "./suggest/use-source.js"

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
