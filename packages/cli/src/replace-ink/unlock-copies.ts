import { existsSync, readFileSync, writeFileSync } from "node:fs"
import { readDataFile } from "@quoin/core/files"

const FILE = "package-lock.json"
/** A library's own copy of Ink, or a package within that copy. */
const IN_COPY = /^node_modules\/.+\/node_modules\/ink(?:\/|$)/

/**
 * Takes the libraries' own copies of Ink out of the lockfile, and returns where they were. While one is locked, npm
 * answers an override by fetching another version of it, and does not fall back on the app's.
 */
export async function unlockCopies(): Promise<string[]> {
  if (!existsSync(FILE)) return []
  const lock = (await readDataFile(FILE)).value as { packages?: Record<string, unknown> } | null
  const { packages = {} } = lock ?? {}
  const paths = Object.keys(packages).filter((path) => IN_COPY.test(path))
  if (paths.length === 0) return []
  for (const path of paths) delete packages[path]
  const indent = /^[ \t]+/m.exec(readFileSync(FILE, "utf8"))?.[0]
  writeFileSync(FILE, `${JSON.stringify(lock, null, indent)}\n`)
  return paths.filter((path) => path.endsWith("/ink"))
}
