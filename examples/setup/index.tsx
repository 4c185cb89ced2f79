// Writes a small Quoin app into a new folder. Usage: setup [--plain] [--answers FILE]
import { mkdirSync, writeFileSync } from "node:fs"
import { homedir } from "node:os"
import { dirname, join } from "node:path"
import { parseArgs } from "node:util"
import { runWizard } from "quoin/forms"
import { projectFiles } from "./project-files.js"
import { locate, wizard } from "./wizard.js"

const { values: flags } = parseArgs({ options: { plain: { type: "boolean" }, answers: { type: "string" } } })
const isWatched = Boolean(process.stdin.isTTY && process.stdout.isTTY && !process.env.CI)
const isPreview = !isWatched && !flags.plain && !flags.answers
const state = process.env.XDG_STATE_HOME ?? join(homedir(), ".local", "state")

const result = await runWizard(wizard, {
  mode: flags.plain ? "plain" : isPreview ? "unattended" : "auto",
  answersFile: flags.answers && locate(flags.answers),
  draftFile: isWatched ? join(state, "quoin", "setup-draft.json") : undefined,
})
if (result.status === "cancelled") process.exit(130)

const { folder, manager } = result.values
const files = Object.entries(projectFiles(result.values))
if (isPreview) {
  console.log(`With no terminal to ask in, nothing is written. The default answers would write:`)
  for (const [name, text] of files) console.log(`\n${join(folder, name)}\n${text.trimEnd().replace(/^(?=.)/gm, "  ")}`)
} else {
  const target = locate(folder)
  mkdirSync(dirname(target), { recursive: true })
  // Both of these fail rather than replace anything, should it have appeared since the question.
  mkdirSync(target)
  for (const [name, text] of files) writeFileSync(join(target, name), text, { flag: "wx" })
  console.log(
    `\nWrote ${files.length} files to ${target}. In that folder, run:\n\n  ${manager} install\n  ${manager} start`,
  )
}
