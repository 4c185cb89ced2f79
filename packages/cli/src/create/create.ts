import { mkdirSync, writeFileSync } from "node:fs"
import { dirname, join, relative } from "node:path"
import { parseArgs } from "node:util"
import { spellControls } from "@quoin/core/widget"
import { AnswersError, runWizard } from "@quoin/forms"
import { InputError } from "../input-error.js"
import { projectFiles } from "./project-files.js"
import { createSetupWizard, locate, obstacleIn } from "./wizard.js"

const HELP = `Usage: quoin create [FOLDER] [options]

Asks a few questions, and writes a new app with a test. It never replaces a
file. Without a terminal, whatever is not given takes its default.

  FOLDER           Where to write it; by default my-app
  --template NAME  app (the whole window), wizard or plugin-host
  --name NAME      The package's name; by default the folder's
  --answers FILE   Answers as JSON or YAML: folder, name, template, accent, manager
  --quoin SPEC     What package.json depends on, in place of a packed copy of this Quoin
  --yes            Asks nothing
  --plain          Asks line by line
  --dry-run        Lists the files, and writes none

Exit status: 0 when written, 130 when cancelled, 2 on bad input.`

const OPTIONS = {
  template: { type: "string", short: "t" },
  name: { type: "string" },
  answers: { type: "string" },
  quoin: { type: "string" },
  yes: { type: "boolean", short: "y" },
  plain: { type: "boolean" },
  "dry-run": { type: "boolean" },
  help: { type: "boolean", short: "h" },
} as const

export async function run(args: string[]): Promise<number> {
  const { values: flags, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true })
  if (flags.help) {
    console.log(HELP)
    return 0
  }
  if (positionals.length > 1) throw new InputError("Give one folder. See quoin create --help.")
  const given = Object.entries({ folder: positionals[0], name: flags.name, template: flags.template })
  const result = await runWizard(createSetupWizard(), {
    mode: flags.yes ? "unattended" : flags.plain ? "plain" : "auto",
    answers: Object.fromEntries(given.filter(([, value]) => value !== undefined)),
    answersFile: flags.answers,
  }).catch((cause: unknown) => {
    throw cause instanceof AnswersError ? new InputError(cause.message, { cause }) : cause
  })
  if (result.status === "cancelled") return 130

  const project = result.values
  const folder = locate(project.folder)
  const files = projectFiles({ ...project, folder }, flags.quoin)
  const obstacle = obstacleIn(folder, [...files.keys()])
  if (obstacle) throw new InputError(`${obstacle}. Nothing was written.`)
  const shown = relative(".", folder)
  if (flags["dry-run"]) {
    console.log(
      spellControls(["This would write:", ...Array.from(files.keys(), (name) => join(shown, name))].join("\n  ")),
    )
    return 0
  }
  writeFiles(folder, files)
  const steps = [...(shown ? [`cd ${quoted(shown)}`] : []), `${project.manager} install`, `${project.manager} run dev`]
  console.log(spellControls([`Wrote ${files.size} files to ${folder}. Next:\n`, ...steps].join("\n  ")))
  return 0
}

function writeFiles(folder: string, files: ReadonlyMap<string, string | Uint8Array>): void {
  try {
    for (const [name, content] of files) {
      mkdirSync(dirname(join(folder, name)), { recursive: true })
      // This fails rather than replace a file that has appeared since the check.
      writeFileSync(join(folder, name), content, { flag: "wx" })
    }
  } catch (cause) {
    throw new InputError(`The app cannot be written: ${(cause as Error).message}`, { cause })
  }
}

/** A path as it is typed at a shell. */
function quoted(path: string): string {
  if (/^[\w.][\w./-]*$/.test(path)) return path
  return process.platform === "win32" ? `"${path}"` : `'${path.replace(/^-/, "./-").replaceAll("'", "'\\''")}'`
}
