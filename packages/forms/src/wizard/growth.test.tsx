// These count work. The growth benchmark measures its time.
import { defineWizard, field, runWizard, Wizard } from "@quoin/forms"
import { renderApp } from "@quoin/testing"
import { expect, onTestFinished, test, vi } from "vitest"
import { QuestionNode } from "./run/question-node.js"

const stepsOf = (count, settingsOf = () => ({})) =>
  Array.from({ length: count / 5 }, (_, step) => ({
    fields: Object.fromEntries([0, 1, 2, 3, 4].map((n) => [`q${step * 5 + n}`, field.text(settingsOf(step * 5 + n))])),
  }))

function countRefreshes() {
  const spy = vi.spyOn(QuestionNode.prototype, "refresh")
  onTestFinished(() => spy.mockRestore())
  return async (work) => {
    spy.mockClear()
    await work()
    return spy.mock.calls.length
  }
}

test("a key refreshes as many questions among 400 as among 40", async () => {
  const count = countRefreshes()
  const counts = []
  for (const size of [40, 400]) {
    const app = await renderApp(<Wizard definition={defineWizard({ id: "long", steps: stepsOf(size) })} />)
    counts.push(await count(() => app.send("x")))
    expect(app.text()).toContain("› x")
  }
  expect(counts[0]).toBeGreaterThan(0)
  expect(counts[1]).toBe(counts[0])
})

test("an unattended run refreshes each question a few times, also if each has a condition", async () => {
  const steps = stepsOf(400, () => ({ when: (values) => values.q0 !== "off" }))
  const refreshes = await countRefreshes()(() => runWizard(defineWizard({ id: "long", steps }), { mode: "unattended" }))
  expect(refreshes).toBeLessThanOrEqual(5 * 400)
})

test("among many answers, a function still sees exactly those before it, and keeps them", async () => {
  const seen = []
  const steps = stepsOf(150, (n) => ({
    initialValue: n === 120 ? async (values) => String(seen.push(values) && values.q119) : `v${n}`,
  }))
  const { values } = await runWizard(defineWizard({ id: "long", steps }), { mode: "unattended" })
  expect(values.q120).toBe("v119")
  expect(seen).toHaveLength(1)
  expect({ ...seen[0] }).toEqual(Object.fromEntries(Array.from({ length: 120 }, (_, n) => [`q${n}`, `v${n}`])))
  expect("q121" in seen[0]).toBe(false)
})
