import { ManualClock } from "@quoin/testing"
import { expect, test } from "vitest"

test("runs callbacks in time order, each at its own moment, and skips cancelled ones", () => {
  const clock = new ManualClock()
  const seen = []
  clock.schedule(() => seen.push(["late", clock.now()]), 30)
  clock.schedule(() => clock.schedule(() => seen.push(["nested", clock.now()]), 5), 10)
  clock.schedule(() => seen.push(["cancelled", clock.now()]), 20)()
  clock.advance(29)
  expect(seen).toEqual([["nested", 15]])
  clock.advance(1)
  expect(seen.at(-1)).toEqual(["late", 30])
  expect(clock.pending).toBe(0)
})
