import { existsSync, mkdirSync, readdirSync, readFileSync, rmdirSync, rmSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { InputError } from "../input-error.js"
import type { Entry } from "./manifest.js"

/** The folder of the package that is named `ink` and only passes `quoin/ink` on. */
export const STAND_IN = "ink-on-quoin"
/** The version of Ink whose API Quoin offers. */
export const INK_VERSION = "8.0.0"
const CODE = 'export * from "quoin/ink"\n'
const FILES = ["package.json", "index.js", "index.d.ts"]

/** One edit of the app's package.json. A value that is missing means that the entry is not there. */
export interface Change {
  readonly entry: Entry
  readonly from?: unknown
  readonly to?: unknown
}

/** The stand-in also holds the changes that came with it, for `--undo`. */
export function writeStandIn(changes: readonly Change[]): void {
  const manifest = {
    name: "ink",
    version: INK_VERSION,
    description: "Leads imports of ink to quoin/ink. `quoin replace-ink --undo` takes it away.",
    private: true,
    type: "module",
    types: "./index.d.ts",
    exports: { types: "./index.d.ts", default: "./index.js" },
    quoin: { changes },
  }
  mkdirSync(STAND_IN, { recursive: true })
  for (const name of FILES)
    writeFileSync(join(STAND_IN, name), name === "package.json" ? `${JSON.stringify(manifest, null, 2)}\n` : CODE)
}

/** The changes that came with the stand-in, if there is one. */
export function readStandIn(): readonly Change[] | undefined {
  if (!FILES.some((name) => existsSync(join(STAND_IN, name)))) return undefined
  const changes = readChanges()
  if (Array.isArray(changes) && changes.every((change) => change?.entry?.length === 2)) return changes
  throw new InputError(
    `${STAND_IN}/ holds files that this command did not write, or that were edited. Move it away first.`,
  )
}

/** Whatever else was put in its folder stays. */
export function removeStandIn(): void {
  for (const name of FILES) rmSync(join(STAND_IN, name), { force: true })
  if (readdirSync(STAND_IN).length === 0) rmdirSync(STAND_IN)
}

function readChanges(): unknown {
  try {
    return JSON.parse(readFileSync(join(STAND_IN, "package.json"), "utf8")).quoin.changes
  } catch {
    return undefined
  }
}
