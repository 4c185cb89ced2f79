import { isDeepStrictEqual } from "node:util"
import { InputError } from "../input-error.js"
import type { Entry, Manifest } from "./manifest.js"
import { needsInk } from "./needs-ink.js"
import { type Change, INK_VERSION, STAND_IN } from "./stand-in.js"

const SECTIONS = ["dependencies", "devDependencies", "optionalDependencies"]

/** The edits that package.json still needs for every `ink` to be the stand-in. */
export function planReplacing(manifest: Manifest): Change[] {
  const sectionsOf = (name: string): string[] => SECTIONS.filter((section) => manifest.namesIn(section).includes(name))
  if (sectionsOf("ink").length === 0)
    throw new InputError("package.json does not depend on ink, so there is nothing to replace.")
  // Only the user knows where their Quoin comes from. A guess could install a stranger's package of that name.
  if (sectionsOf("quoin").length === 0) throw new InputError("package.json does not depend on quoin. Install it first.")
  const changes: Change[] = []
  const want = (entry: Entry, to: unknown): void => {
    const from = manifest.get(entry)
    if (!isDeepStrictEqual(from, to)) changes.push({ entry, from, to })
  }
  for (const section of sectionsOf("ink")) want([section, "ink"], `file:${STAND_IN}`)

  // A library that asks for another version would get the real Ink, or fail to install. One override for all cannot
  // serve: npm refuses a version there, and looks for a `file:` path in the library's own folder.
  want(["overrides", "ink"], undefined)
  const libraries = new Set(SECTIONS.flatMap((section) => manifest.namesIn(section)))
  for (const name of [...libraries].filter((library) => needsInk(library))) {
    const own = manifest.get(["overrides", name])
    want(["overrides", name], { ...(typeof own === "string" ? { ".": own } : (own as object)), ink: INK_VERSION })
  }
  return changes
}

/** The edits that take earlier ones back. An entry that has been edited since is left as it is now. */
export function planUndoing(manifest: Manifest, made: readonly Change[]): Change[] {
  return made
    .filter(({ entry, to }) => isDeepStrictEqual(manifest.get(entry), to))
    .map(({ entry, from, to }) => ({ entry, from: to, to: from }))
    .reverse()
}
