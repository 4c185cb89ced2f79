import { spawnSync } from "node:child_process"
import { existsSync } from "node:fs"
import { parseArgs } from "node:util"
import { spellControls } from "@quoin/core/widget"
import { InputError } from "../input-error.js"
import { Manifest } from "./manifest.js"
import { planReplacing, planUndoing } from "./plan-changes.js"
import { type Change, readStandIn, removeStandIn, STAND_IN, writeStandIn } from "./stand-in.js"
import { unlockCopies } from "./unlock-copies.js"

const HELP = `Usage: quoin replace-ink [options]

Makes \`import "ink"\` lead to Quoin, in the app in this folder and in its
dependencies. It writes a small package to ${STAND_IN}/, points package.json
at it, and runs npm. Run it again after adding one of Ink's libraries.

  --undo        Goes back to Ink
  --no-install  Changes the files only

Exit status: 0 when done, 1 if npm failed, 2 on bad input.`

const OPTIONS = {
  undo: { type: "boolean" },
  "no-install": { type: "boolean" },
  help: { type: "boolean", short: "h" },
} as const
const OTHER_LOCKFILES = ["pnpm-lock.yaml", "yarn.lock", "bun.lock", "bun.lockb"]

export async function run(args: string[]): Promise<number> {
  const { values: flags } = parseArgs({ args, options: OPTIONS })
  if (flags.help) {
    console.log(HELP)
    return 0
  }
  const other = existsSync("package-lock.json") ? undefined : OTHER_LOCKFILES.find((name) => existsSync(name))
  if (flags.undo) await undo()
  else if (!(await replace())) console.log("Ink is already replaced.")
  if (flags["no-install"] || other) {
    console.log(
      other ? `Found ${other}: install with your own package manager to finish.` : "Run npm install to finish.",
    )
    return 0
  }
  if (!install()) return 1
  // That a library needs Ink shows only once it is installed.
  return flags.undo || !(await replace()) || install() ? 0 : 1
}

/** Returns whether there was anything left to change. */
async function replace(): Promise<boolean> {
  const manifest = await Manifest.read()
  const made = readStandIn()
  const changes = planReplacing(manifest)
  const copies = await unlockCopies()
  for (const path of copies) console.log(spellControls(`package-lock.json: removed ${path}.`))
  if (made && changes.length === 0) return copies.length > 0
  writeStandIn([...(made ?? []), ...changes])
  if (!made) console.log(`Wrote ${STAND_IN}/, a package named ink that re-exports quoin/ink. Commit it with the app.`)
  apply(manifest, changes)
  return true
}

async function undo(): Promise<void> {
  const manifest = await Manifest.read()
  const made = readStandIn()
  if (!made) throw new InputError(`There is nothing to undo: ${STAND_IN}/ is not here.`)
  apply(manifest, planUndoing(manifest, made))
  removeStandIn()
  console.log(`Removed ${STAND_IN}/.`)
}

function apply(manifest: Manifest, changes: readonly Change[]): void {
  for (const { entry, to } of changes) manifest.set(entry, to)
  manifest.save()
  for (const { entry, from, to } of changes) {
    const now = to === undefined ? "is removed" : `is now ${JSON.stringify(to)}`
    const before = from === undefined ? "" : `was ${JSON.stringify(from)}, and `
    console.log(spellControls(`package.json: ${entry.join(".")} ${before}${now}.`))
  }
}

/** Returns whether it worked. */
function install(): boolean {
  console.log("Running npm install.")
  // On Windows npm is a batch file, which only a shell can start.
  const { status, error } = spawnSync("npm", ["install"], { stdio: "inherit", shell: process.platform === "win32" })
  if (status === 0) return true
  console.error(
    `quoin: npm install failed${error ? ` (${error.message})` : ""}. The changes above stand, so run it again once that is fixed.`,
  )
  return false
}
