import { DateInput } from "@quoin/react"
import { expect, test } from "vitest"
import { renderControl } from "../typed/controlled.test.support.js"

const renderDate = (props, options) => renderControl(DateInput, { today: "2024-01-31", ...props }, options)

test.each([true, false])("Space opens a calendar, with useAlternateScreen %s", async (useAlternateScreen) => {
  const { app, changes } = await renderDate({}, { useAlternateScreen })
  await app.press("space", "pagedown")
  expect(app.text().split("\n")).toEqual([
    "› YYYY-MM-DD  ↑",
    "╭─────────────────────────────╮",
    "│ ←      February 2024     →  │",
    "│ Mon Tue Wed Thu Fri Sat Sun │",
    "│              1   2   3   4  │",
    "│  5   6   7   8   9  10  11  │",
    "│ 12  13  14  15  16  17  18  │",
    "│ 19  20  21  22  23  24  25  │",
    "│ 26  27  28 [29]             │",
    "│                             │",
    "╰─────────────────────────────╯",
  ])
  await app.press("return")
  expect([changes, app.text()]).toEqual([["2024-02-29"], "› 2024-02-29  ↓"])
})

test.each([
  [["right"], "2024-02-01"],
  [["up", "left"], "2024-01-23"],
  [["home", "pageup", "end"], "2023-12-31"],
  [["pagedown", "shift+down"], "2025-02-28"],
  [["shift+up", "shift+up", "right"], "2023-06-16"],
])("the keys %j pick %s", async (keys, day) => {
  const { app, changes } = await renderDate({ min: "2023-06-15" })
  await app.press("meta+down", ...keys, "return")
  expect(changes).toEqual([day])
})

test("the mouse opens it, turns its months and picks only a day within the bounds", async () => {
  const { app, changes } = await renderDate({ max: "2024-03-10", firstWeekday: 0, locale: "de" })
  await app.click("↓")
  await app.click("→")
  await app.wheel("Februar 2024", "down")
  expect(app.rows()[3]).toMatch(/^│ So +Mo/)
  await app.click("11")
  await app.click("10")
  expect(changes).toEqual(["2024-03-10"])
})

test("Escape, typing and a press elsewhere close it, and pick nothing", async () => {
  const { app, changes } = await renderDate()
  for (const close of [() => app.press("escape"), () => app.click({ x: 70, y: 20 }), () => app.type("2")]) {
    await app.press("space")
    expect(app.text()).toContain("January 2024")
    await close()
    expect(app.text()).not.toContain("January")
  }
  expect(changes).toEqual(["date"])
})

test("a date is typed with its spaces, and the calendar then opens on it", async () => {
  const { app, changes } = await renderDate()
  await app.type("4 Mar 1999 ")
  expect(changes.at(-1)).toBe("1999-03-04")
  expect(app.text()).toMatch(/March 1999[\s\S]*\[ 4\]/)
})

test.each([
  ["0000-01-01", "left"],
  ["9999-12-31", "pagedown"],
])("the calendar ends at %s", async (initial, key) => {
  const { app, changes } = await renderDate({ initial })
  await app.press("space", key, "return")
  expect([changes, app.text()]).toEqual([[], `› ${initial}  ↓`])
})

test.each(["min", "max", "today"])("a %s that is no date is an error", async (name) => {
  await expect(renderDate({ [name]: "soon" })).rejects.toThrow(`${name} must be a date as YYYY-MM-DD, but got "soon"`)
})
