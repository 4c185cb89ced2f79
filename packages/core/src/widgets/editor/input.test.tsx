import { TextAttributes } from "@quoin/core"
import { renderApp } from "@quoin/testing"
import { useState } from "react"
import { expect, test, vi } from "vitest"

function Controlled({ transform = (value) => value, ...props }) {
  const [value, setValue] = useState("")
  return <input focused value={value} onInput={(next) => setValue(transform(next))} {...props} />
}

test("a controlled input takes several keys from one chunk", async () => {
  const app = await renderApp(<Controlled />)
  await app.send("ca\x7fây")
  expect(app.text()).toBe("cây")
})

test.each([
  ["abc", "\x7f", "ab"],
  ["abc", "\x08", "ab"],
  ["abc", "\x1b[D\x1b[D\x1b[3~", "ac"],
  ["กี่", "\x7f", "กี"],
  ["a👩‍💻", "\x7f", "a"],
  ["a🇯🇵", "\x7f", "a"],
  ["a⚠️", "\x7f", "a"],
  ["e\u0301x", "\x01\x1b[3~", "x"],
])("%j, then %j, leaves %j", async (typed, keys, left) => {
  const app = await renderApp(<Controlled />)
  await app.send(typed, keys)
  expect(app.text()).toBe(left)
})

test.each([
  [["ctrl+w"], "one", 4],
  [["meta+backspace"], "one two-", 8],
  [["ctrl+left", "ctrl+k"], "one two-", 8],
  [["meta+b", "meta+b", "ctrl+u"], "two-three", 0],
  [["home", "meta+d"], " two-three", 0],
  [["ctrl+w", "ctrl+a", "ctrl+y"], "two-threeone", 9],
  [["ctrl+shift+left", "x"], "one two-x", 9],
  [["shift+home", "right", "x"], "one two-threex", 14],
  [["meta+z"], "one", 3],
  [["meta+z", "meta+z", "meta+shift+z"], "one", 3],
])("the keys %j", async (keys, text, x) => {
  const app = await renderApp(<input focused />)
  await app.type("one two-three")
  await app.press(...keys)
  expect([app.text(), app.cursor]).toEqual([text, { x, y: 0 }])
})

test("the terminal's cursor is at the caret, and hidden without the focus", async () => {
  const view = (focused) => (
    <box padding={1}>
      <input focused={focused} />
    </box>
  )
  const app = await renderApp(view(true))
  await app.type("漢a")
  expect(app.cursor).toEqual({ x: 4, y: 1 })
  await app.rerender(view(false))
  expect(app.cursor).toBeUndefined()
  expect(app.takeOutput().endsWith("\x1b[?25l")).toBe(true)
})

test("a long value scrolls to keep the caret in view, and back when it shrinks", async () => {
  const app = await renderApp(<input focused width={5} />)
  await app.type("abcdefgh")
  expect([app.text(), app.cursor.x]).toEqual(["efgh", 4])
  await app.press("backspace", "backspace")
  expect(app.text()).toBe("cdef")
  await app.press("home")
  expect([app.text(), app.cursor.x]).toEqual(["abcde", 0])
})

test("the parent clears the value, or renders the same one again: no change is reported", async () => {
  const report = vi.fn()
  const view = (value) => <input focused value={value} onInput={report} onChange={report} />
  const app = await renderApp(view("abc"))
  await app.press("left")
  await app.rerender(view("abc"))
  expect(app.cursor.x).toBe(2)
  await app.rerender(view(""))
  expect([app.text(), app.cursor.x]).toEqual(["", 0])
  await app.press("return")
  expect(report).not.toHaveBeenCalled()
})

test("the parent can refuse or reshape an edit, and the caret stays put", async () => {
  const app = await renderApp(<Controlled transform={(value) => value.replace(/\d/g, "").toUpperCase()} />)
  await app.send("ac\x1b[D1b2")
  expect([app.text(), app.cursor.x]).toEqual(["ABC", 2])
})

test("input is reported on each edit, change on Enter or blur, and submit on Enter", async () => {
  const log = []
  const note = (name) => (value) => log.push(`${name} ${value}`)
  const app = await renderApp(
    <>
      <input focused onInput={note("input")} onChange={note("change")} onSubmit={note("submit")} />
      <input />
    </>,
  )
  await app.press("a", "return", "return", "b", "tab")
  expect(log).toEqual(["input a", "change a", "submit a", "submit a", "input ab", "change ab"])
})

test("a paste becomes one line of text, within maxLength", async () => {
  const onSubmit = vi.fn()
  const app = await renderApp(<input focused maxLength={7} onSubmit={onSubmit} />)
  await app.paste("a\x1b\r\nb\n")
  expect(app.text()).toBe("a b")
  await app.paste("👩‍💻cdefg")
  expect(app.text()).toBe("a b👩‍💻cde")
  expect(onSubmit).not.toHaveBeenCalled()
})

test("a click places the caret, and a drag selects", async () => {
  const app = await renderApp(<input value="漢字 text" />)
  await app.click("字")
  expect(app.cursor.x).toBe(2)
  await app.drag("t", { x: 8, y: 0 })
  expect(app.cell("e").attributes).toBe(TextAttributes.INVERSE)
  await app.type("-")
  expect(app.text()).toBe("漢字 -t")
})

test("a mask hides each grapheme, and a placeholder shows only while there is none", async () => {
  const app = await renderApp(<input focused mask="•" placeholder="secret" />)
  expect(app.cell("secret").attributes).toBe(TextAttributes.DIM)
  await app.type("漢👩‍💻q")
  expect([app.text(), app.cursor.x]).toEqual(["•••", 3])
  expect(app.takeOutput()).not.toContain("漢")
})
