import { bg, bold, fg, link, TextAttributes, t } from "@quoin/core"
import { renderApp } from "@quoin/testing"
import { describe, expect, test } from "vitest"

const rowsOf = async (element, width, height = 4) => (await renderApp(element, { width, height })).text().split("\n")

describe("wrapping", () => {
  test.each([
    ["word", "one two three", 7, ["one two", "three"]],
    ["word", "a extraordinary b", 7, ["a", "extraor", "dinary", "b"]],
    ["word", "well-known fact", 7, ["well-", "known", "fact"]],
    ["word", "漢字かな。次", 8, ["漢字か", "な。次"]],
    ["word", "  indented\n\nnext", 12, ["  indented", "", "next"]],
    ["char", "one two three", 5, ["one t", "wo th", "ree"]],
    ["char", "a漢字", 2, ["a", "漢", "字"]],
    ["none", "one two three", 5, ["one t"]],
  ])("%s: %j at %i", async (wrapMode, text, width, rows) => {
    expect(await rowsOf(<text wrapMode={wrapMode}>{text}</text>, width)).toEqual(rows)
  })

  test("text given a width of 0 draws nothing, and takes one row", async () => {
    const element = (
      <box>
        <text width={0}>hidden words</text>
        <text>next</text>
      </box>
    )
    expect(await rowsOf(element, 10)).toEqual(["", "next"])
  })

  test("tab stops count from the text's start, and CR LF is one break", async () => {
    const element = (
      <box border width={14}>
        <text>{"a\tb\r\nc"}</text>
      </box>
    )
    expect(await rowsOf(element, 20)).toEqual(["┌────────────┐", "│a   b       │", "│c           │", "└────────────┘"])
  })

  test("tab stops carry across styles", async () => {
    expect(await rowsOf(<text content={t`a${bold("b\tc")}\td`} />, 20)).toEqual(["ab  c   d"])
  })

  test("text keeps its height in a full column, which clips it", async () => {
    const element = (
      <box border width={12} height={5} overflow="hidden">
        {["aaaaaa", "bb", "cccc", "d", "eeeee", "ff"].map((word) => (
          <text key={word}>{word}</text>
        ))}
      </box>
    )
    expect(await rowsOf(element, 20, 8)).toEqual([
      "┌──────────┐",
      "│aaaaaa    │",
      "│bb        │",
      "│cccc      │",
      "└──────────┘",
    ])
  })
})

describe("truncation and alignment", () => {
  test.each([
    [true, "abcdefghij", "abcde…"],
    ["start", "abcdefghij", "…fghij"],
    ["middle", "abcdefghij", "abc…ij"],
    ["end", "漢字漢字", "漢字…"],
    ["start", "漢字かな", "…かな"],
    [true, "abcdef", "abcdef"],
  ])("%s: %s", async (truncate, text, row) => {
    expect(await rowsOf(<text truncate={truncate}>{text}</text>, 6)).toEqual([row])
  })

  test("wrapped text that is cut off below ends in an ellipsis", async () => {
    const element = (
      <text truncate wrapMode="word" height={2}>
        one two three four five
      </text>
    )
    expect(await rowsOf(element, 8)).toEqual(["one two", "three…"])
  })

  test.each([
    ["center", ["  ab", " 漢字"]],
    ["right", ["    ab", "  漢字"]],
  ])("%s", async (textAlign, rows) => {
    expect(await rowsOf(<text textAlign={textAlign}>{"ab\n漢字"}</text>, 6)).toEqual(rows)
  })

  test("padding moves the text in", async () => {
    expect(await rowsOf(<text padding={1}>one two</text>, 7)).toEqual(["", " one", " two"])
  })
})

describe("styles", () => {
  test("the template nests styles, the inner colour winning", async () => {
    const content = t`a${fg("red", t`b${bold(fg("#00f")("c"))}`)}${bg("ansi-green", "d")}${link("https://example.com", "e")}`
    const app = await renderApp(<text fg="#010203" content={content} />)
    expect(["a", "b", "c"].map((text) => String(app.cell(text).fg))).toEqual(["#010203", "#ff0000", "#0000ff"])
    expect(app.cell("c").attributes).toBe(TextAttributes.BOLD)
    expect(String(app.cell("d").bg)).toBe("ansi(2)")
    expect(app.takeOutput()).toContain("\x1b]8;;https://example.com\x1b\\")
  })

  test("a grapheme that two chunks share is drawn whole", async () => {
    const app = await renderApp(<text content={t`${bold("e")}${"\u0301x"}`} />)
    expect(app.cell({ x: 0, y: 0 }).text).toBe("e\u0301")
    expect(app.find("x")).toEqual({ x: 1, y: 0 })
  })

  test("by default the terminal's own colours are used", async () => {
    const app = await renderApp(<text>a</text>)
    expect([app.cell("a").fg, app.cell("a").bg].map(String)).toEqual(["default", "default"])
  })

  test.each([
    [{ TERM: "xterm-256color", COLORTERM: "truecolor" }, "\x1b[38;2;255;136;0mx"],
    [{ TERM: "xterm-256color" }, "\x1b[38;5;208mx"],
    [{ TERM: "xterm" }, "\x1b[93mx"],
    [{ TERM: "xterm-256color", NO_COLOR: "1" }, "\x1b[Hx"],
  ])("colours fit the terminal: %j", async (env, bytes) => {
    const app = await renderApp(<text fg="#ff8800">x</text>, { env })
    expect(app.takeOutput()).toContain(bytes)
  })
})

test.each(["\x1b]0;x\x07", "\x1b[2J", "\x1b]52;c;aGk=\x07", "\x9b2J", "\x1bP+q\x1b\\", "\u202e"])(
  "%j in any text never reaches the terminal",
  async (evil) => {
    const app = await renderApp(null, { width: 40, height: 10 })
    app.takeOutput()
    await app.rerender(
      <box border title={`t${evil}`}>
        <text>
          a{evil}
          <a href={`https://example.com/${evil}`}>link</a>
        </text>
        <select options={[{ name: `o${evil}`, description: evil }]} />
        <input value={`v${evil}`} />
        <input placeholder={`p${evil}`} />
      </box>,
    )
    const output = app.takeOutput()
    expect(output).toContain("link")
    expect(output).not.toContain(evil)
    const withoutOurs = output.replace(/\x1b\]8;;[!-~]*\x1b\\|\x1b\[[?\d;]*[a-lmA-HKLMX]|\r\n/g, "")
    expect(withoutOurs).not.toMatch(/[\p{Cc}\p{Cf}]/u)
  },
)
