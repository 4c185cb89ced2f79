import { ManualClock } from "@quoin/testing"
import fc from "fast-check"
import { expect, it } from "vitest"
import { createForm } from "../index.js"
import { quiet } from "./validation/remote-check.test.support.js"

// Fields 0 and 1 are `a` and `b`, and `b` depends on `a`. Fields 2 and 3 are the rows of a list.
const FIELDS = [0, 1, 2, 3]
const INITIAL = "ok"

const field = fc.constantFrom(...FIELDS)
const weighted = (weight, shape) => ({ weight, arbitrary: fc.record(shape, { noNullPrototype: true }) })
const step = (weight, type, shape) => weighted(weight, { type: fc.constant(type), waits: fc.boolean(), ...shape })
const steps = fc.array(
  fc.oneof(
    step(6, "edit", { field, value: fc.constantFrom(INITIAL, "fine", "good", "", "taken", "offline", "banned") }),
    step(3, "blur", { field }),
    step(8, "answer", { which: fc.nat() }),
    step(3, "submit"),
    step(2, "toggleMount", { field }),
    step(1, "toggleDisabled", { field }),
    step(1, "move"),
    step(1, "reset"),
    step(2, "tick", { ms: fc.integer({ min: 1, max: 30 }) }),
  ),
  { maxLength: 60, size: "max" },
)
const settings = fc.record({
  validateOn: fc.constantFrom("change", "blur", "blur-submit", "submit"),
  debounceMs: fc.constantFrom(0, 10),
  timeoutMs: fc.constantFrom(undefined, 25),
  hasSchema: fc.boolean(),
})

/** The model knows values and presence, and nothing of when the engine validates. */
class Model {
  values = FIELDS.map(() => INITIAL)
  mounted = FIELDS.map(() => true)
  disabled = FIELDS.map(() => false)
  rows = [2, 3]

  isActive = (id) => this.mounted[id] && !this.disabled[id]
  /** What the validators of a field read. Every message quotes it, which gives a stale one away. */
  inputs = (id) => (id === 1 ? `${this.values[1]}/${this.isActive(0) ? this.values[0] : undefined}` : this.values[id])
  part = (id, key) => (this.isActive(id) ? { [key]: this.values[id] } : {})
  formValues = () => ({
    ...this.part(0, "a"),
    ...this.part(1, "b"),
    rows: this.rows.map((id) => this.part(id, "name")),
  })
}

const isRefused = (inputs) => inputs.startsWith("taken") || inputs === "fine/good"
const isOffline = (inputs) => inputs.startsWith("offline")

async function play({ validateOn, debounceMs, timeoutMs, hasSchema }, script, outcomes) {
  const model = new Model()
  const clock = new ManualClock()
  const waiting = []
  const later = (answer) => new Promise((resolve) => waiting.push(resolve)).then(answer)
  const delivered = []
  const submits = []

  const schema = {
    "~standard": {
      version: 1,
      vendor: "test",
      validate: (value) =>
        later(() => (value.a === "banned" ? { issues: [{ message: value.a, path: ["a"] }] } : { value })),
    },
  }
  const form = createForm({
    initialValues: { a: INITIAL, b: INITIAL, rows: [{ name: INITIAL }, { name: INITIAL }] },
    schema: hasSchema ? schema : undefined,
    validateOn,
    timeoutMs,
    clock,
    onSubmit: ({ values }) => {
      const inputs = FIELDS.filter(model.isActive).map(model.inputs)
      delivered.push({ values, expected: model.formValues(), inputs })
      return later(() => {})
    },
  })

  const optionsOf = (id) => {
    const read = ({ value }, view) => (id === 1 ? `${value}/${view.value("a")}` : value)
    return {
      debounceMs,
      disabled: model.disabled[id],
      dependsOn: id === 1 ? ["a"] : [],
      validate: (own, view) => own.value === "" && `sync:${read(own, view)}`,
      validateAsync: (own, view) => {
        const inputs = read(own, view)
        return later(() => {
          if (isOffline(inputs)) throw new Error(`thrown:${inputs}`)
          return { message: `async:${inputs}`, kind: isRefused(inputs) ? "error" : "warning" }
        })
      },
    }
  }
  const fields = [form.register("a", optionsOf(0)), form.register("b", optionsOf(1))]
  const list = form.registerList("rows")
  fields.push(...list.state.rows.map((row, index) => row.register("name", optionsOf(2 + index))))

  const actions = {
    edit: ({ field, value }) => {
      if (!model.mounted[field]) return
      model.values[field] = value
      fields[field].set(value)
    },
    blur: ({ field }) => fields[field].blur(),
    answer: ({ which }) => waiting.splice(which % waiting.length, 1)[0]?.(),
    submit: () => {
      const submit = { result: undefined }
      submits.push(submit)
      form.submit().then((result) => Object.assign(submit, { result }))
    },
    toggleMount: ({ field }) => {
      model.mounted[field] = !model.mounted[field]
      fields[field][model.mounted[field] ? "register" : "unregister"]()
    },
    toggleDisabled: ({ field }) => {
      model.disabled[field] = !model.disabled[field]
      fields[field].configure(optionsOf(field))
    },
    move: () => {
      model.rows.reverse()
      list.move(0, 1)
    },
    reset: () => {
      model.values.fill(INITIAL)
      model.rows.sort()
      form.reset()
      // A reset brings back the rows, and a UI mounts their fields.
      for (const field of model.rows) if (!model.mounted[field]) actions.toggleMount({ field })
    },
    tick: ({ ms }) => clock.advance(ms),
  }

  function checkDisplay() {
    expect(form.values()).toEqual(model.formValues())
    const active = [0, 1, ...model.rows].filter(model.isActive)
    for (const id of active) {
      for (const { code, message } of fields[id].state.issues) {
        if (code === "schema") expect(message).toBe(model.values[id])
        else if (code !== "timeout") expect(message.split(":")[1]).toBe(model.inputs(id))
      }
    }
    const where = (test) => active.map((id) => fields[id]).filter(({ state }) => test(state))
    const { issues, invalidCount } = form.summary()
    expect(Object.entries(issues)).toEqual(
      where((state) => state.issues.length).map((one) => [one.name, one.state.issues]),
    )
    expect(invalidCount).toBe(where((state) => state.issues.some(({ kind }) => kind === "error")).length)
    expect(form.pendingState().names).toEqual(where((state) => state.pending).map(({ name }) => name))
  }

  async function answerAll() {
    for (await quiet(); waiting.length > 0 || clock.pending > 0; await quiet()) {
      if (waiting.length > 0) waiting.pop()()
      else clock.advance(debounceMs)
      checkDisplay()
    }
  }

  const isValid = (inputs, values) =>
    !inputs.some((one) => one.split("/")[0] === "" || isRefused(one) || isOffline(one)) &&
    !(hasSchema && values.a === "banned")

  for (const action of script) {
    actions[action.type](action)
    checkDisplay()
    if (!action.waits) continue
    await quiet()
    checkDisplay()
  }
  await answerAll()

  // With nothing left to race, one more submit has only one right outcome.
  actions.submit()
  await answerAll()
  const valid = isValid(FIELDS.filter(model.isActive).map(model.inputs), model.formValues())
  expect(submits.at(-1).result?.status).toBe(valid ? "submitted" : "invalid")

  for (const { values, expected, inputs } of delivered) {
    expect(values).toEqual(expected)
    expect(isValid(inputs, values)).toBe(true)
  }
  for (const { result } of submits) expect(result).toBeDefined()
  const successes = new Set(submits.map(({ result }) => result).filter(({ status }) => status === "submitted"))
  expect(successes.size).toBe(delivered.length)
  expect([form.summary().pending, form.status().waiting, form.status().submitting]).toEqual([false, false, false])
  for (const { result } of submits.slice(0, -1)) outcomes.add(result.status)
}

it("shows no stale result, submits nothing invalid and settles every submit, in any order of events", async () => {
  const outcomes = new Set()
  await fc.assert(
    fc.asyncProperty(settings, steps, (options, script) => play(options, script, outcomes)),
    { seed: 4, numRuns: 200 },
  )
  expect([...outcomes].sort()).toEqual(["cancelled", "invalid", "submitted"])
})
