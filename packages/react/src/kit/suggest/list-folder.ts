export interface FolderQuery {
  /** As it was typed: empty, or ending in a separator. */
  readonly folder: string
  readonly cwd: string | undefined
}

export interface FolderEntry {
  readonly name: string
  readonly isFolder: boolean
}

/** These mean that no folder is there, which is no failure: the path may be that of something new. */
const ABSENT = ["ENOENT", "ENOTDIR"]

/** What a folder holds: its folders and then its files, each in natural order. A link counts as what it points to. */
export async function listFolder({ folder, cwd = "." }: FolderQuery, signal: AbortSignal): Promise<FolderEntry[]> {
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
