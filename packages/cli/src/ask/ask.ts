import { basename } from "node:path"
import { parseArgs } from "node:util"
import { openPromptStreams } from "@quoin/core/internal"
import { spellControls } from "@quoin/core/widget"
import { AnswersError, defineWizard, runWizard } from "@quoin/forms"
import { InputError } from "../input-error.js"
import { type Complaint, compileSchema } from "./compile-schema.js"
import { toDocument, toValues } from "./documents.js"
import { toPropertyPath } from "./field-key.js"
import { GivenAnswers } from "./given-answers.js"
import { SchemaFile } from "./schema-file.js"
import { shapeOf } from "./shape.js"
import { type Gap, stepsFor } from "./steps-for.js"
import { toStandardSchema } from "./to-standard-schema.js"

const HELP = `Usage: quoin ask SCHEMA [options]

Asks for the values that a JSON Schema describes, and prints them as JSON.
The questions go to the terminal, also while stdout is captured. Without a
terminal, the given answers and the defaults must be enough.

  SCHEMA            A JSON Schema of an object, as JSON or YAML
  --answers FILE    Answers as JSON or YAML. Only the rest is asked
  --set NAME=VALUE  One answer, such as db.port=5432. May be repeated
  --draft FILE      Saves progress there, and offers it again next time
  --plain           Asks line by line, and reads the lines from stdin

Exit status: 0 when answered, 130 when cancelled, 2 on bad input.`

const OPTIONS = {
  answers: { type: "string", multiple: true },
  set: { type: "string", multiple: true },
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
  const file = await SchemaFile.read(positionals[0]!)
  const judge = await compileSchema(file)
  const root = shapeOf(file)
  if (root.kind !== "object") throw file.errorAt([], "It must describe an object with properties.")

  const given = new GivenAnswers(root)
  for (const name of flags.answers ?? []) await given.addFile(name)
  for (const setting of flags.set ?? []) given.addSetting(setting)
  const streams = openPromptStreams({})
  streams.release()
  const isUnattended = !flags.plain && streams.kind === "nobody"
  const { steps, gaps } = stepsFor(root, { given: given.forWizard, kept: given.kept, isUnattended })
  if (!isUnattended)
    checkBeforeAsking(judge(toDocument(root, toValues(root, given.forWizard), given.kept)), given, gaps)

  const definition = defineWizard({
    id: String(file.root.$id ?? file.root.title ?? basename(file.name)) || "schema",
    title: root.schema.title,
    steps: steps.map((step, index) =>
      index === 0 && !step.title ? { ...step, description: root.schema.description } : step,
    ),
    schema: toStandardSchema(root, (document) => [...given.strangers, ...judge(document)], given.kept),
  })
  const answers = toValues(root, given.forWizard) as object
  const result = await runWizard(definition, {
    answers,
    draftFile: flags.draft,
    mode: flags.plain ? "plain" : "auto",
  }).catch((error: unknown) => {
    if (!(error instanceof AnswersError)) throw error
    throw wrongAnswers(error.problems.map(toComplaint), given, gaps)
  })
  if (result.status === "cancelled") return 130
  // JSON leaves these as they are, and a terminal would obey them.
  const spell = (control: string): string => `\\u00${control.charCodeAt(0).toString(16)}`
  console.log(JSON.stringify(result.values, null, 2).replace(/[\x7f-\x9f]/g, spell))
  return 0
}

/** Nobody should answer every question only to hear of something that no answer can mend. */
function checkBeforeAsking(complaints: readonly Complaint[], given: GivenAnswers, gaps: readonly Gap[]): void {
  const isHopeless = ({ path }: Complaint): boolean =>
    given.isKept(path) || gaps.some(({ name }) => name === path.join("."))
  const hopeless = [...given.strangers, ...complaints.filter(isHopeless)]
  if (hopeless.length > 0) throw wrongAnswers(hopeless, given, gaps)
  for (const { name, reason } of gaps) console.error(spellControls(`quoin: Not asking for "${name}", as ${reason}.`))
}

function wrongAnswers(complaints: readonly Complaint[], given: GivenAnswers, gaps: readonly Gap[]): InputError {
  const problems = complaints.map(({ path, message }) => {
    const name = path.join(".")
    const gap = gaps.find((other) => other.name === name)
    return {
      name,
      path,
      message: gap ? `${message}. It cannot be asked for, as ${gap.reason}: use --answers or --set` : message,
    }
  })
  const placeOf = (name: string): string | undefined =>
    given.placeOf(problems.find((problem) => problem.name === name)!.path)
  return new InputError(new AnswersError(problems, placeOf).message)
}

/** An issue that belongs to no field has its path before its message. */
function toComplaint({ name, message }: AnswersError["problems"][number]): Complaint {
  const [, path = name, rest = message] = (name === "" && /^(.+?): (.*)$/s.exec(message)) || []
  return { path: path === "" ? [] : toPropertyPath(path), message: rest }
}
