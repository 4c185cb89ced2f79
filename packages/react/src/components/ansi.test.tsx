import { ansiText, TextAttributes } from "@quoin/core"
import { renderApp } from "@quoin/testing"
import fc from "fast-check"
import { expect, test } from "vitest"
import { Ansi, Select, Table } from "../index.js"

test("colours, attributes and links are kept", async () => {
  const app = await renderApp(
    <Ansi>
      {[
        "\x1b[1;3",
        "1mA\x1b[22;38;2;1;2;3;4mB\x1b[0;48:5:208mC\x1b[m\x1b]8;;https://x.test\x07D\x1b]8;;ssh://h\x1b\\E",
      ]}
    </Ansi>,
  )
  const looks = [..."ABCDE"].map((letter) => app.cell(letter))
  expect(looks.map(({ fg }) => String(fg))).toEqual(["ansi(1)", "#010203", "default", "default", "default"])
  expect(looks.map(({ attributes }) => attributes)).toEqual([TextAttributes.BOLD, TextAttributes.UNDERLINE, 0, 0, 0])
  expect([String(looks[2].bg), looks[3].link, looks[4].link]).toEqual(["ansi(208)", "https://x.test", undefined])
})

test.each([
  ["10%\r100%\r\ndone\n", "100%\ndone"],
  ["long line\r\x1b[Kshort", "short"],
  ["long line\rLONG", "LONG line"],
  ["a 1\nb 1\n\x1b[2A\x1b[2Ka 2\n\x1b[2Kb 2\n", "a 2\nb 2"],
  ["one\ntwo\x1b[2K\x1b[1A\x1b[2K\x1b[Gnew", "new"],
  ["漢字\rx", "x 字"],
  ["漢字\x1b[2Gx", " x字"],
  ["a\tb|\b/", "a       b/"],
  ["a\x1b[2J\x1b[H\x1b]0;title\x07\x1b[?1049h\x1bPq\x1b\\\x1b(B\x07b", "ab"],
  ["a\x1b[999999999Cb", `a${" ".repeat(999)}b`],
])("%j reads as %j", (output, text) => {
  expect(String(ansiText(output))).toBe(text)
})

test("wherever the output is cut, nothing of a sequence shows", () => {
  const part = fc.constantFrom(
    "x",
    "漢",
    "😀",
    "\n",
    "\r",
    "\b",
    "\x1b[1;31m",
    "\x1b[K",
    "\x1b[3D",
    "\x1b[?25l",
    "\x1b]8;;http://a\x1b\\",
    "\x1b]0;t\x07",
  )
  const law = fc.property(fc.array(part), fc.nat(60), (parts, cut) => {
    expect(String(ansiText(parts.join("").slice(0, cut)))).toMatch(/^[x漢😀 \n]*$/u)
  })
  fc.assert(law, { seed: 1, numRuns: 500 })
})

const RED = "\x1b[31mFAIL\x1b[39m\x1b]0;title\x07!"
test.each([
  ["text", <text key="a">{RED}</text>],
  [
    "a span",
    <text key="a">
      <b>{RED}</b>
    </text>,
  ],
  ["a title", <box key="a" border title={RED} />],
  ["a placeholder", <input key="a" placeholder={RED} />],
  ["<select>", <select key="a" height={2} options={[{ name: RED }]} />],
  ["an option", <Select key="a" options={[RED]} value={RED} onChange={() => {}} />],
  [
    "a table",
    <Table
      key="a"
      height={3}
      columns={[{ key: "a", title: "A", value: (row) => row.a }]}
      rows={[{ a: RED }]}
      rowKey={(row) => row.a}
    />,
  ],
])("in %s, a sequence is dropped whole", async (_, element) => {
  const text = (await renderApp(element)).text()
  expect(text).toContain("FAIL!")
  expect(text).not.toContain("31m")
})

test("so it is in a paste", async () => {
  const app = await renderApp(<input focused />)
  await app.paste(RED)
  expect(app.text()).toBe("FAIL!")
})
