import { ManualClock } from "@quoin/testing"
import { expect, test } from "vitest"
import { Ticker } from "./ticker.js"

test("animations tick at their own pace within the frame rate, and not once they are cancelled", () => {
  const clock = new ManualClock()
  const ticker = new Ticker(clock, 20)
  const [fast, slow] = [[], []]
  const stop = ticker.run(10, (time) => fast.push(time))
  ticker.run(110, (time) => slow.push(time))
  clock.advance(120)
  stop()
  clock.advance(120)
  expect({ fast, slow }).toEqual({ fast: [10, 60, 110], slow: [110, 220] })
})
