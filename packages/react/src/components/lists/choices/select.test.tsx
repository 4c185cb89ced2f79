import { TextAttributes } from "@quoin/core"
import { FocusScope, Select } from "@quoin/react"
import { renderApp } from "@quoin/testing"
import { expect, test, vi } from "vitest"
import { PLAIN, showControl } from "../../controlled.test.support.js"

const options = ["--- Europe", "Oslo", "Zürich", "--- Asia", { value: "Osaka", disabled: true }, "New Delhi"]

test("it opens over what lies below, and moves past headers and disabled options", async () => {
  const { app, changes } = await showControl(Select, { options, placeholder: "Pick a city" })
  expect(app.text()).toBe("› Pick a city ↓\nnext")
  await app.press("space", "down", "down", "enter", "enter")
  expect(app.text().split("\n")).toEqual([
    "› Type to filter",
    "╭──────────────────────────╮",
    "│ Europe                   │",
    "│   Oslo                   │",
    "│   Zürich                 │",
    "│ Asia                     │",
    "│   Osaka                  │",
    "│ › New Delhi ✓            │",
    "╰──────────────────────────╯",
  ])
  await app.press("home", "escape")
  expect(app.text()).toBe("› New Delhi ↓\nnext")
  expect(changes).toEqual(["New Delhi"])
})

test("typing opens and filters it, without regard to case and accents", async () => {
  const { app, changes } = await showControl(Select, { options })
  await app.type("zur")
  expect(app.rows()[2]).toBe("│ › Zürich          Europe │")
  expect(["ür", "ich"].map((text) => app.cell(text).attributes & TextAttributes.UNDERLINE)).toEqual([
    TextAttributes.UNDERLINE,
    0,
  ])
  await app.press("q", "enter")
  expect(app.text()).toContain("No matches")
  await app.press("tab")
  expect(app.text()).toBe("› Choose one ↓\nnext")
  expect(changes).toEqual([])
})

test("keys that arrive together each act on what the one before found", async () => {
  const { app, changes } = await showControl(Select, { options })
  await app.send("new d\roslo\r\tx")
  expect(changes).toEqual(["New Delhi", "Oslo"])
  expect(app.text()).toBe("› Oslo ↓\nx")
})

test("the mouse opens, scrolls, chooses and closes it", async () => {
  const { app, changes } = await showControl(Select, { options, maxRows: 3, autoFocus: false }, PLAIN)
  await app.click("Choose")
  await app.click("Europe")
  await app.wheel("Oslo", "down")
  expect(app.text()).toMatch(/^[ -~\n]*> New Delhi[ -~\n]*$/)
  await app.click("Delhi")
  await app.click("Delhi")
  expect(app.text()).toContain("Osaka")
  await app.click({ x: 0, y: 11 })
  expect(app.text()).toBe("> New Delhi v\nnext")
  expect(changes).toEqual(["New Delhi"])
})

test("it opens upwards where there is more room, and fits a terminal that shrinks", async () => {
  const { app } = await showControl(Select, { options, marginTop: 5 }, { height: 7 })
  await app.press("space", "end")
  expect(app.rows().slice(3, 6)).toEqual([
    expect.stringContaining("› New Delhi"),
    expect.stringContaining("╰"),
    "› Type to filter",
  ])
  await app.resize(12, 6)
  expect(app.rows()[3]).toMatch(/^│ › New.*│$/)
})

test("a long choice wraps, unless it is told not to", async () => {
  const value = "a label that is longer than its line"
  const wrapped = await showControl(Select, { options: [value], value })
  expect(wrapped.app.find("next").y).toBe(2)
  const cut = await showControl(Select, { options: [value], value, noWrap: true })
  expect(cut.app.text()).toMatch(/^› a label.*….* ↓\nnext$/)
})

test("in a dialog, Escape closes the list first", async () => {
  const onDismiss = vi.fn()
  const app = await renderApp(
    <FocusScope floating={{ attachTo: "root", zIndex: 1000 }} width={30} height={9} onDismiss={onDismiss}>
      <Select options={options} value="Oslo" onChange={() => {}} />
    </FocusScope>,
  )
  await app.press("space")
  expect(app.text()).toContain("Zürich")
  await app.press("escape")
  expect(onDismiss).not.toHaveBeenCalled()
  await app.press("escape")
  expect(onDismiss).toHaveBeenCalledOnce()
})

test("expanded, the list stands in place", async () => {
  const { app, changes } = await showControl(Select, { options, expanded: true, value: "Zürich", maxRows: 3 })
  expect(app.rows()[0]).toBe("/ Type to filter      Zürich")
  expect(app.text()).toContain("› ● Zürich")
  await app.press("up")
  expect(changes).toEqual([])
  await app.press("space")
  await app.type("new d\r")
  expect(app.text()).toBe("/ new d            New Delhi\n› ● New Delhi  Asia\n\n\nnext")
  expect(changes).toEqual(["Oslo", "New Delhi"])
})

test("labels stay text", async () => {
  const label = "a\x1b]0;x\x07\x1b[2J\u009b\nb"
  const { app, changes } = await showControl(Select, { options: [`---${label}`, { value: label, description: label }] })
  app.takeOutput()
  await app.press("space", "a", "enter")
  const output = app.takeOutput()
  for (const bytes of ["\x1b]0", "\x07", "\x1b[2J", "\u009b"]) expect(output).not.toContain(bytes)
  expect(changes).toEqual([label])
})

test("an open list follows its options, and closes when the select is disabled", async () => {
  const view = (props) => <Select autoFocus options={options} onChange={() => {}} {...props} />
  const app = await renderApp(view())
  await app.press("space", "end")
  await app.rerender(view({ options: ["Lima"] }))
  expect(app.text()).toContain("› Lima")
  await app.rerender(view({ disabled: true }))
  expect(app.text()).toBe("› Choose one ↓")
})

test("options that are no array are refused", async () => {
  await expect(showControl(Select, {})).rejects.toThrow("The options must be an array, but got undefined")
})

test.each([false, true])("100,000 options take no more reads and paints than 100 (expanded: %s)", async (expanded) => {
  async function workAmong(length) {
    let reads = 0
    const counted = new Proxy(
      Array.from({ length }, (_, index) => `item ${index}`),
      {
        get(target, key) {
          if (key !== "length") reads++
          return target[key]
        },
      },
    )
    const { app, changes } = await showControl(Select, { options: counted, expanded })
    await app.press("space", "down", "pagedown", "end", "up", "enter", "space", "up", "enter")
    expect(changes.at(-1)).toBe(`item ${length - 3}`)
    return { reads, stats: app.renderer.stats }
  }
  const [few, many] = [await workAmong(100), await workAmong(100_000)]
  expect(many.reads).toBe(few.reads)
  expect(many.stats.paints).toBeLessThanOrEqual(few.stats.paints)
})
