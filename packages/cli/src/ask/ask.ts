import { parseArgs } from "node:util"
import { toJsonText } from "@quoin/core/files"
import { spellControls } from "@quoin/core/widget"
import { AnswersError, runWizard } from "@quoin/forms"
import { wizardFromSchema } from "@quoin/forms/schema"
import { InputError } from "../input-error.js"

const HELP = `Usage: quoin ask SCHEMA [options]

Asks for the values that a JSON Schema describes, and prints them as JSON.
The questions go to the terminal, also while stdout is captured. Without a
terminal, the given answers and the defaults must be enough.

  SCHEMA            A JSON Schema, as JSON or YAML
  --answers FILE    Answers as JSON or YAML, or a document to edit
  --set NAME=VALUE  One answer, such as db.port=5432. May be repeated
  --required        Asks only what is required
  --strict          Refuses every name that the schema does not list
  --draft FILE      Saves progress there, and offers it again next time
  --plain           Asks line by line, and reads the lines from stdin

Exit status: 0 when answered, 130 when cancelled, 2 on bad input.`

const OPTIONS = {
  answers: { type: "string", multiple: true },
  set: { type: "string", multiple: true },
  required: { type: "boolean" },
  strict: { type: "boolean" },
  draft: { type: "string" },
  plain: { type: "boolean" },
  help: { type: "boolean", short: "h" },
} as const

export async function run(args: string[]): Promise<number> {
  const { values: flags, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true })
  if (flags.help) {
    console.log(HELP)
    return 0
  }
  if (positionals.length !== 1) throw new InputError("Give one schema file. See quoin ask --help.")
  const wizard = await wizardFromSchema(positionals[0]!, {
    answersFiles: flags.answers,
    set: Object.fromEntries((flags.set ?? []).map(readSetting)),
    requiredOnly: flags.required,
    strict: flags.strict,
    onWarning: (message) => console.error(spellControls(`quoin: warning: ${message}`)),
  })
  const result = await runWizard(wizard, { draftFile: flags.draft, mode: flags.plain ? "plain" : "auto" }).catch(
    (error: unknown) => {
      throw error instanceof AnswersError ? new InputError(error.message) : error
    },
  )
  if (result.status === "cancelled") return 130
  console.log(toJsonText(result.values, 2))
  return 0
}

function readSetting(setting: string): [name: string, text: string] {
  const [, name, text = ""] = /^([^=]+)=(.*)$/s.exec(setting) ?? []
  if (!name) throw new InputError("--set takes name=value, as in --set db.port=5432.")
  return [name, text]
}
