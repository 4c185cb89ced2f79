import { PassThrough } from "node:stream"
import { defineWizard, field, runWizard, Wizard } from "@quoin/forms"
import { renderApp } from "@quoin/testing"
import fc from "fast-check"
import { expect, test, vi } from "vitest"

const OPTIONS = ["red", "green", "blue"]
const DOWN = "\x1b[B"
const word = fc.stringMatching(/^[a-zé漢][a-z ]{0,4}[a-z]$/)
const typed = (kind, values, text = String) =>
  values.map((value) => ({ kind, value, lines: [text(value)], keys: `${text(value)}\r` }))
const picked = (kind) =>
  fc.nat(2).map((index) => ({ kind, value: OPTIONS[index], lines: [`${index + 1}`], keys: `${DOWN.repeat(index)}\r` }))
const switched = (kind) =>
  fc.boolean().map((value) => ({ kind, value, lines: [value ? "y" : "n"], keys: value ? " \r" : "\r" }))

/** A question of any kind, an answer to it, and how a person gives that answer in lines and in keys. */
const answered = fc.oneof(
  ...["text", "password", "autocomplete"].map((kind) => typed(kind, word)),
  typed("path", word, (name) => `/no/${name}`).map((one) => ({ ...one, value: one.lines[0] })),
  typed(
    "number",
    fc.integer({ min: -9999, max: 9999 }).map((n) => n / 4 + 0),
  ),
  typed(
    "date",
    fc.integer({ min: 10, max: 28 }).map((day) => `2026-02-${day}`),
  ),
  typed("color", fc.constantFrom("#ff8800", "#00808080")),
  fc.array(word, { minLength: 1, maxLength: 3 }).map((lines) => ({
    kind: "textArea",
    value: lines.join("\n"),
    lines: [...lines, "."],
    keys: `${lines.join("\x1b[13;2u")}\r`,
  })),
  fc.nat(5).map((value) => ({ kind: "slider", value, lines: [`${value}`], keys: `${"\x1b[C".repeat(value)}\r` })),
  switched("checkbox"),
  switched("confirm"),
  picked("radio"),
  picked("select"),
  fc.subarray(OPTIONS).map((value) => ({
    kind: "multiSelect",
    value,
    lines: [value.join(", ")],
    keys: `${OPTIONS.map((option) => (value.includes(option) ? " " : "")).join(DOWN)}\r`,
  })),
  fc.array(word, { maxLength: 2 }).map((value) => ({
    kind: "list",
    value,
    lines: [...value.flatMap((item) => ["y", item]), "n"],
    keys: `${value.map((item) => `\t\r${item}\r`).join("")}\r`,
  })),
)
/** Which earlier answer decides whether something is asked, if any does. */
const condition = fc.option(fc.nat(8), { nil: undefined, freq: 2 })
const questions = fc.array(fc.record({ answered, condition, isGiven: fc.boolean(), isAsync: fc.boolean() }), {
  minLength: 1,
  maxLength: 3,
})
const plans = fc.array(fc.record({ questions, condition }), { minLength: 1, maxLength: 3 })

function build(plan) {
  const all = {}
  const given = {}
  const expected = {}
  const asked = []
  const whenOf = (index) =>
    index === undefined ? undefined : (values) => JSON.stringify(values[`q${index}`] ?? "").length % 2 === 0
  const steps = plan.map((step) => {
    const when = whenOf(step.condition)
    const applies = when?.(expected) ?? true
    const fields = step.questions.map(({ answered: { kind, value, ...input }, isGiven, isAsync, condition }) => {
      const name = `q${Object.keys(all).length}`
      const options = isAsync ? async () => OPTIONS : OPTIONS
      const settings = {
        when: whenOf(condition),
        validateAsync: isAsync && (async () => undefined),
        ...(["radio", "select", "multiSelect"].includes(kind) && { options }),
        ...(kind === "list" && { item: field.text() }),
      }
      all[name] = value
      if (isGiven) given[name] = value
      if (applies && (settings.when?.(expected) ?? true)) {
        expected[name] = value
        if (!isGiven) asked.push(input)
      }
      return [name, field[kind](settings)]
    })
    return { when, fields: Object.fromEntries(fields) }
  })
  return { definition: defineWizard({ id: "x", steps, review: false }), all, given, expected, asked }
}

test("the three modes give the same result for the same answers", async () => {
  const property = fc.asyncProperty(plans, async (plan) => {
    const { definition, all, given, expected, asked } = build(plan)
    const submitted = { status: "submitted", values: expected }
    const stdout = new PassThrough().resume()
    expect(await runWizard(definition, { mode: "unattended", answers: all, stdout })).toEqual(submitted)

    const stdin = Object.assign(new PassThrough(), { isTTY: true })
    stdin.end(asked.flatMap(({ lines }) => lines.map((line) => `${line}\n`)).join(""))
    expect(await runWizard(definition, { mode: "plain", answers: given, stdin, stdout })).toEqual(submitted)

    const onFinish = vi.fn()
    const app = await renderApp(<Wizard definition={definition} answers={given} onFinish={onFinish} />)
    for (const { keys } of asked) {
      for (const chunk of keys.split(/(?<=\r)/)) {
        await app.waitFor(() => !/Loading|Checking/.test(app.text()))
        await app.send(chunk)
      }
    }
    await app.waitFor(() => onFinish.mock.calls.length > 0)
    expect(onFinish.mock.calls).toEqual([[{ values: expected }]])
    await app.destroy()
  })
  await fc.assert(property, { seed: 6, numRuns: 50 })
})
