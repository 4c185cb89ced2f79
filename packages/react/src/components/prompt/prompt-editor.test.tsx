import { renderApp } from "@quoin/testing"
import { createRef } from "react"
import { describe, expect, test, vi } from "vitest"
import { PromptEditor } from "../../index.js"

async function start(props = {}) {
  const ref = createRef()
  const sent = []
  const app = await renderApp(<PromptEditor ref={ref} onSubmit={(text) => sent.push(text)} {...props} />, { width: 50 })
  return { app, sent, editor: ref.current, text: () => ref.current.plainText }
}
const LOG = Array.from({ length: 40 }, (_, line) => `line ${line}`).join("\n")

test("Enter sends, three keys start a new line, and it grows to its limit", async () => {
  const { app, sent } = await start({ maxRows: 3 })
  await app.press("return", "a", "ctrl+j", "b", "meta+return", "c", "\\", "return", "d")
  expect(
    app
      .rows()
      .slice(1, 5)
      .map((row) => row.replace(/[^a-d╰]/g, "")),
  ).toEqual(["b", "c", "d", "╰"])
  await app.press("return")
  expect([sent, app.rows()[2][0]]).toEqual([["a\nb\nc\nd"], "╰"])
})

test("text that onSubmit refuses stays", async () => {
  const { app, text } = await start({ onSubmit: () => false })
  await app.press("a", "return")
  expect(text()).toBe("a")
})

test("readline's keys work, and can be rebound", async () => {
  const { app, sent, text } = await start({ initialValue: "one tow" })
  await app.press("ctrl+t", "ctrl+a", "meta+c", "meta+u")
  expect(text()).toBe("One TWO")
  app.renderer.keymap.applyOverrides({ "prompt.send": ["ctrl+s"] })
  await app.press("ctrl+s")
  expect(sent).toEqual(["One TWO"])
})

test("an editor that cannot be opened says why, and the text stays", async () => {
  const { app, text } = await start({ initialValue: "draft" })
  await app.press("ctrl+g")
  await app.waitFor("An editor can be opened only")
  expect(text()).toBe("draft")
})

describe("history", () => {
  test("Up and Down leave the text only at its edges, and the draft comes back with its paste", async () => {
    const { app, sent, text } = await start({ history: ["old", "two\nrows"] })
    await app.type("see ")
    await app.paste(LOG)
    const seen = []
    for (const key of ["up", "up", "up", "up", "down", "down"]) {
      await app.press(key)
      seen.push(text())
    }
    expect(seen).toEqual(["two\nrows", "two\nrows", "old", "old", "two\nrows", "see [Pasted 40 lines]"])
    await app.press("return")
    expect(sent).toEqual([`see ${LOG}`])
  })

  test("the reverse search finds what was sent, and Escape changes nothing", async () => {
    const { app, sent, text } = await start()
    await app.type("make test\rls\rmake lint\rdraft")
    await app.press("ctrl+r", "z")
    expect(app.text()).toContain("No entry matches")
    await app.press("escape")
    await app.advance(100)
    await app.press("ctrl+r", "m", "a", "ctrl+r", "return")
    expect([text(), sent.length]).toEqual(["make test", 3])
    await app.press("down", "down", "down")
    expect(text()).toBe("draft")
  })
})

describe("a large paste", () => {
  test("acts as one character for the caret and the mouse", async () => {
    const { app, sent } = await start()
    await app.paste(LOG)
    await app.press("left", "<", "right", ">")
    await app.click("40")
    await app.press("!", "return")
    expect(sent).toEqual([`<!${LOG}>`])
  })

  test.each([
    ["Backspace", ["backspace"], "meta+z"],
    ["a killed word", ["ctrl+w"], "ctrl+y"],
    ["Delete", ["home", "right", "right", "delete"], "meta+z"],
  ])("goes whole with %s, and comes back whole", async (_, keys, back) => {
    const { app, sent, text } = await start({ initialValue: "a " })
    await app.paste(LOG)
    await app.press(...keys)
    expect(text()).toBe("a ")
    await app.press(back, "return")
    expect(sent).toEqual([`a ${LOG}`])
  })

  test("its label, typed by hand, is only text", async () => {
    const { app, sent } = await start()
    await app.paste(LOG)
    await app.type(" [Pasted 40 lines]\r")
    expect(sent).toEqual([`${LOG} [Pasted 40 lines]`])
  })
})

describe("completion", () => {
  const commands = { trigger: "/", atStart: true, options: ["help", "history", "quit"] }

  test("a list opens at the trigger, and takes the keys and the mouse", async () => {
    const { app, sent, text } = await start({ completers: [commands, { trigger: "@", options: ["src/", "joke.ts"] }] })
    await app.type("/h")
    expect(app.text()).not.toContain("quit")
    expect(app.find("help").x - app.find("/h").x).toBe(1)
    await app.press("down", "return")
    await app.type("/q @jk")
    expect([text(), app.find("joke").y]).toEqual(["/history /q @jk", 4])
    await app.click("joke")
    await app.press("return")
    expect(sent).toEqual(["/history /q @joke.ts "])
  })

  test("Enter sends a word that is complete, or whose list was closed", async () => {
    const { app, sent } = await start({ completers: [commands] })
    await app.type("/quit\r/h")
    await app.press("escape")
    await app.advance(100)
    await app.press("return")
    expect(sent).toEqual(["/quit", "/h"])
  })

  test("an overtaken answer is aborted and dropped, and a failure is shown", async () => {
    const calls = []
    const options = vi.fn((_, signal) => new Promise((resolve, reject) => calls.push({ resolve, reject, signal })))
    const { app } = await start({ completers: [{ trigger: "@", options }] })
    await app.press("@", "a")
    await app.act(() => calls[1].resolve(["apple"]))
    await app.act(() => calls[0].resolve(["stale"]))
    expect([calls[0].signal.aborted, app.text().includes("apple"), app.text().includes("stale")]).toEqual([
      true,
      true,
      false,
    ])
    await app.press("b")
    await app.act(() => calls[2].reject(new Error("Offline")))
    expect(app.text()).toContain("Offline")
  })
})

test("replaceRange is one undo step, and refuses a range outside the text", async () => {
  const { app, editor, text } = await start({ initialValue: "a 漢 c" })
  await app.act(() => editor.replaceRange(0, 1, "xyz"))
  expect([text(), editor.cursorOffset, editor.cursorCell]).toEqual(["xyz 漢 c", 3, { x: 7, y: 1 }])
  await app.press("meta+z")
  expect(text()).toBe("a 漢 c")
  expect(() => editor.replaceRange(2, 9, "")).toThrow("2 to 9 is not a range")
})
