import { expect, test } from "vitest"
import { Queries } from "./queries.js"

test("replies are waited for half a second from the asking, and a silent terminal only once", () => {
  let now = 0
  const queries = new Queries({ now: () => now, schedule: () => () => {} })
  expect(queries.patienceMs).toBe(0)
  queries.askAppearance()
  now = 200
  expect(queries.patienceMs).toBe(300)
  now = 600
  expect(queries.patienceMs).toBe(0)
  queries.abandon()
  expect([queries.askAppearance(), queries.outstanding]).toEqual(["", false])
})
