import { mkdtempSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { renderApp } from "@quoin/testing"
import fc from "fast-check"
import { expect, onTestFinished, test } from "vitest"
import { loadFigletFont, parseFigletFont } from "../index.js"

const figlet = (layout: number) =>
  `flf2a$ 2 1 5 ${layout} 1\nA comment\n${Array.from({ length: 95 }, (_, index) => `|${String.fromCharCode(32 + index)}|@\n|$|@@\n`).join("")}`

test("big letters, with a gradient", async () => {
  const app = await renderApp(<ascii-font text="hí" color={["#ff0000", "#0000ff"]} />)
  expect(app.rows().slice(0, 3)).toEqual(["█  █ ▀█▀", "█▀▀█  █", "▀  ▀ ▀▀▀"])
  expect([0, 7].map((x) => app.cell({ x, y: 0 }).fg.toInts().join())).toEqual(["255,0,0,255", "0,0,255,255"])
})

test("the seven fonts differ", async () => {
  const texts = new Set<string>()
  for (const font of ["tiny", "block", "shade", "slick", "huge", "grid", "pallet"] as const)
    texts.add((await renderApp(<ascii-font text="Q1" font={font} />)).text())
  expect(texts.size).toBe(7)
})

test.each([
  [-1, "|a||b|"],
  [1, "|a|b|"],
])("a FIGlet font with layout %i", async (layout, row) => {
  const app = await renderApp(<ascii-font text="ab" font={parseFigletFont(figlet(layout).replaceAll("\n", "\r\n"))} />)
  expect(app.rows()[0]).toBe(row)
})

test.each(["utf8", "utf16le", "latin1"] as const)("a FIGlet file in %s is loaded", async (encoding) => {
  const folder = mkdtempSync(join(tmpdir(), "quoin-font-"))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const file = join(folder, "mine.flf")
  writeFileSync(file, figlet(-1).replace("|a|", "|ä|"), encoding)
  const app = await renderApp(<ascii-font text="ab" font={await loadFigletFont(file)} />)
  expect(app.rows()[0]).toBe("|ä||b|")
})

test("a damaged FIGlet font is read whole, or refused with its line", () => {
  const law = fc.property(
    fc.oneof(fc.nat(25), fc.nat(1100)),
    fc.nat(12),
    fc.string({ unit: fc.constantFrom(..."\n @9-.x") }),
    (at, length, noise) => {
      const text = figlet(1)
      let font: ReturnType<typeof parseFigletFont>
      try {
        font = parseFigletFont(text.slice(0, at) + noise + text.slice(at + length), "f.flf")
      } catch (error) {
        expect(error.message).toMatch(/^f\.flf:\d+: /)
        return
      }
      expect([...font.glyphs.values()].every((rows) => rows.length === font.height)).toBe(true)
    },
  )
  fc.assert(law, { seed: 9, numRuns: 1000 })
})

test.each([
  [8, "][", "|"],
  [8, "ab", "ab"],
  [4, "][", "]["],
])("with smushing rule %i, %j becomes %j", async (rule, text, row) => {
  const font = parseFigletFont(
    figlet(rule)
      .replace(/^\|(.)\|@$/gm, "$1@")
      .replaceAll("|$|", " "),
  )
  expect((await renderApp(<ascii-font text={text} font={font} />)).rows()[0]).toBe(row)
})
