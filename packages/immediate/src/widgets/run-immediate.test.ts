import { runImmediate } from "@quoin/immediate"
import { createTestRenderer } from "@quoin/testing"
import { expect, test } from "vitest"

async function start(draw, options = {}) {
  const screen = await createTestRenderer({ width: 30, height: 10, ...options })
  const { update } = await runImmediate(draw, screen.renderer)
  return Object.assign(screen, { update })
}

test("a button says once that it was pressed, by mouse or key, and earlier widgets show the result", async () => {
  let count = 0
  const app = await start((ui) => {
    ui.label(`count ${count}`)
    if (ui.button("Add")) count++
  })
  await app.click("Add")
  await app.send("\r ")
  expect(app.text()).toBe("count 3\n[ Add ]")
  expect(app.cell("Add").attributes).not.toBe(0)
})

test("widgets give back their values, and a row gives them their widths", async () => {
  const state = { on: false, level: 5, size: 1, name: "", sent: [] }
  const app = await start((ui) => {
    state.on = ui.checkbox("On", state.on).value
    ui.row([6, "grow"], () => {
      ui.label("Level")
      state.level = ui.slider("level", state.level, { max: 10 }).value
    })
    state.size = ui.number("size", state.size, { step: 0.5 }).value
    const name = ui.textbox("name", state.name)
    state.name = name.submitted ? "" : name.value
    if (name.submitted) state.sent.push(name.value)
  })
  await app.send("\t \t\x1b[C\t\x1b[C\tab\rc")
  await app.drag("1.5", { x: 4, y: 2 })
  expect(state).toEqual({ on: true, level: 6, size: 2.5, name: "c", sent: ["ab"] })
  expect(app.rows().slice(0, 4)).toEqual(["[✓] On", "Level  ━━━━━━━━━━━●──────── 6", "‹ 2.5 ›", "› c"])
})

test("an edit that the app does not keep is taken back", async () => {
  const app = await start((ui) => ui.textbox("name", "fixed"))
  await app.send("\tx")
  expect(app.text()).toBe("› fixed")
})

test("headers and tree nodes fold, and forget that once they are no longer drawn", async () => {
  const app = await start((ui) => {
    if (ui.header("Files", { expanded: true })) ui.treeNode("src", () => ui.treeNode("src", () => ui.text("a.ts")))
  })
  await app.press("tab", "tab", "return", "tab", "return")
  expect(app.text()).toBe("↓ Files\n↓ src\n  ↓ src\n    a.ts")
  await app.click("Files")
  await app.click("Files")
  expect(app.text()).toBe("↓ Files\n→ src")
})

test("the id stack tells equal labels apart, and without it the error says where", async () => {
  const pressed = []
  const app = await start((ui) => {
    for (const row of [0, 1]) ui.withId(row, () => ui.button("Delete") && pressed.push(row))
  })
  await app.click({ x: 2, y: 1 })
  expect(pressed).toEqual([1])
  const twice = await start((ui) => ui.panel("List", {}, () => [ui.button("Delete"), ui.button("Delete")]))
  expect(() => twice.text()).toThrow('button("Delete") is called twice in List. Tell them apart with withId().')
})

test("windows move, resize, come to the front and close", async () => {
  let showsOne = true
  const app = await start((ui) => {
    if (showsOne)
      showsOne = !ui.window("One", { width: 14, height: 4, closable: true }, () => ui.label("first one")).closed
    ui.window("Two", { left: 8, top: 1, width: 12, height: 3 }, () => ui.label("second"))
  })
  expect(app.rows()[1]).toBe("│ first ╭─ Two ────╮")
  await app.drag("One", { x: 4, y: 1 })
  expect(app.rows().slice(1, 3)).toEqual([" ╭─ One ───[x]╮────╮", " │ first one  │d   │"])
  await app.drag({ x: 14, y: 4 }, { x: 16, y: 5 })
  await app.press("left", "left", "shift+up")
  expect(app.rows()[4]).toBe("╰──────────────◢")
  await app.click("[x]")
  expect(app.text()).not.toContain("One")
})

test("a pop-up opens under its button, holds the focus, and closes three ways", async () => {
  const picked = []
  const app = await start((ui) => {
    if (ui.button("Menu")) ui.openPopup("menu")
    ui.popup("menu", (close) => {
      if (!ui.button("Copy")) return
      picked.push("copy")
      close()
    })
  })
  await app.press("tab", "return")
  expect(app.rows()[2]).toBe("│ [ Copy ] │")
  await app.press("return")
  expect([picked, app.text()]).toEqual([["copy"], "[ Menu ]"])
  await app.press("return", "escape", "return")
  await app.click({ x: 25, y: 8 })
  expect([picked, app.text()]).toEqual([["copy"], "[ Menu ]"])
})

test("nothing runs while it is idle, and update() runs it", async () => {
  let frames = 0
  const app = await start((ui) => ui.label(`frame ${++frames}`))
  await app.advance(5000)
  await app.act(app.update)
  expect(app.text()).toBe("frame 2")
})
