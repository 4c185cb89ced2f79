import { existsSync, readFileSync, realpathSync } from "node:fs"
import { dirname, join } from "node:path"

const SECTIONS = ["dependencies", "optionalDependencies", "peerDependencies"]

/** Whether an installed package, or anything that it depends on, asks for Ink. */
export function needsInk(name: string, from = process.cwd(), seen = new Set<string>()): boolean {
  const folder = locate(name, from)
  if (!folder || seen.has(folder)) return false
  seen.add(folder)
  const manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"))
  const wanted = SECTIONS.flatMap((section) => Object.keys(manifest[section] ?? {}))
  return wanted.includes("ink") || wanted.some((other) => needsInk(other, folder, seen))
}

/** Looks where Node would. `require.resolve` cannot, for a package that does not export its package.json. */
function locate(name: string, from: string): string | undefined {
  const folder = join(from, "node_modules", name)
  if (existsSync(join(folder, "package.json"))) return realpathSync(folder)
  return dirname(from) === from ? undefined : locate(name, dirname(from))
}
