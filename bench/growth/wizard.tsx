// A wizard takes time in proportion to its questions, and a key costs about the same among any number of them.
import { defineWizard, field, runWizard, Wizard, type WizardDefinition } from "quoin/forms"
import { wizardFromSchema } from "quoin/forms/schema"
import { range } from "../harness/range.js"
import { report } from "./harness/report.js"
import { reportGrowth } from "./harness/report-growth.js"
import { startApp } from "./harness/start-app.js"
import { timeInTurns } from "./harness/time.js"

const QUESTIONS = 40
const FACTOR = 25
const PER_STEP = 5
const BACKSPACE = "\x7f"

function written(questions: number): WizardDefinition<unknown> {
  const fieldsOf = (step: number) => range(PER_STEP).map((index) => [`q${step}-${index}`, field.text()] as const)
  const steps = range(questions / PER_STEP).map((step) => ({ fields: Object.fromEntries(fieldsOf(step)) }))
  return defineWizard({ id: "long", steps })
}

const byName = <Value,>(count: number, value: () => Value): Record<string, Value> =>
  Object.fromEntries(range(count).map((index) => [`p${index}`, value()]))

function flatSchema(count: number): object {
  const properties = byName(count, () => ({ type: "string" }))
  return { type: "object", properties, required: Object.keys(properties) }
}

async function typist(definition: WizardDefinition<unknown>): Promise<() => Promise<void>> {
  const { terminal, renderer } = await startApp(
    <box>
      <Wizard definition={definition} />
    </box>,
  )
  while (!renderer.currentFocusedRenderable) await new Promise(setImmediate)
  let turn = 0
  return () => terminal.press(turn++ % 2 === 0 ? "x" : BACKSPACE)
}

const fromSchema = (count: number): Promise<WizardDefinition<unknown>> => wizardFromSchema(flatSchema(count))
for (const [what, make] of [
  ["A letter, among questions", written],
  ["A letter, among a schema's properties", fromSchema],
] as const) {
  const tasks = [await typist(await make(QUESTIONS)), await typist(await make(QUESTIONS * FACTOR))] as const
  reportGrowth(what, QUESTIONS, await timeInTurns(tasks, 400), 1.5, FACTOR)
}

const mode = "unattended"
const runWritten = (count: number) => () => runWizard(written(count), { mode })
reportGrowth("An unattended run of questions", 100, await timeInTurns([runWritten(100), runWritten(1000)], 12), 15)

const runSchema = (count: number) => async () =>
  runWizard(await fromSchema(count), { mode, answers: byName(count, () => "text") })
const [few, hundred, thousand] = await timeInTurns([runSchema(10), runSchema(100), runSchema(1000)], 12)
reportGrowth("An unattended run of properties", 100, [hundred, thousand], 15)
report("What 1,000 properties take more than 10", thousand - few, { unit: " ms", limit: 1000 })

const rows = await wizardFromSchema({ properties: { rows: { uniqueItems: true, items: flatSchema(3) } } })
const runRows = (count: number) => {
  const answers = { rows: range(count).map((index) => byName(3, () => String(index))) }
  return () => runWizard(rows, { mode, answers })
}
reportGrowth("Given rows", 5000, await timeInTurns([runRows(5000), runRows(50_000)], 8), 15)
