import fc from "fast-check"
import { useEffect, useLayoutEffect, useState } from "react"
import { expect, test } from "vitest"
import { Box, renderToString, Text, Transform, useApp, useFocus, useInput } from "./index.js"

const PIECES = [
  "\x1b",
  "[",
  "]",
  "8;;",
  "52;",
  "2J",
  "31",
  "38;5;",
  ";",
  ":",
  "m",
  "\x07",
  "\x1b\\",
  "\x9b",
  "\x9d",
  "P",
  "\r",
  "\n",
  "\t",
  "a",
  " ",
  "漢",
]
const KEPT = /\x1b\[[\d;]+m|\x1b\]8;\P{Cc}*(?:\x07|\x1b\\)|\n/gu

test("of any text, and of what a transform returns, only colours and links stay sequences", async () => {
  const texts = fc.array(fc.constantFrom(...PIECES), { maxLength: 14 }).map((pieces) => pieces.join(""))
  // React lets go of a root in a microtask, so a long run has to yield.
  const law = async (text, added) => {
    const frame = renderToString(<Transform transform={(line) => line + added}>{text}</Transform>, { columns: 6 })
    expect(frame.replace(KEPT, "")).not.toMatch(/\p{Cc}/u)
  }
  await fc.assert(fc.asyncProperty(texts, texts, law), { seed: 7, numRuns: 400 })
})

test.each(["38;5;:", "48;2;1:2;3;4", "38;5;256"])("the damaged colour %s is left out", (parameters) => {
  expect(renderToString(<Text>{`\x1b[${parameters}mtea`}</Text>)).toBe("tea")
})

test("layout effects count and other effects do not, and the terminal's hooks do nothing", () => {
  function Effects() {
    const [stage, setStage] = useState("rendered")
    useLayoutEffect(() => setStage("laid out"), [])
    useEffect(() => void (stage === "laid out" && setStage("later")), [stage])
    useInput(useApp().exit)
    useFocus()
    return <Text>{stage}</Text>
  }
  expect(renderToString(<Effects />)).toBe("laid out")
})

test("an error in a render or in a transform reaches the caller, and the next call works", () => {
  const fail = () => {
    throw new Error("It broke")
  }
  const broken = <Transform transform={fail}>a</Transform>
  expect(() => renderToString(broken)).toThrow("It broke")
  expect(() => renderToString(<Text>{broken}</Text>)).toThrow("It broke")
  expect(() => renderToString(<Box borderStyle="wavy" />)).toThrow(/borderStyle must be one of .*"wavy"/)
  expect(renderToString(<Text>fine</Text>)).toBe("fine")
})

test("layout values are read as loosely as Ink reads them", () => {
  const box = <Box width="50" marginLeft="2" flexGrow={-1} height={Number.NaN} borderStyle="classic" />
  expect(renderToString(box, { columns: 10 })).toBe("  +---+\n  +---+")
})
