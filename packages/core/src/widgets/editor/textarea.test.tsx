import { renderApp } from "@quoin/testing"
import fc from "fast-check"
import { createRef } from "react"
import { expect, test, vi } from "vitest"

async function renderEditor(props, size) {
  const ref = createRef()
  const app = await renderApp(<textarea ref={ref} focused {...props} />, size)
  return { app, editor: ref.current }
}

async function renderChatBox() {
  const onSubmit = vi.fn()
  return { onSubmit, ...(await renderEditor({ keyBindings: [{ name: "return", action: "submit" }], onSubmit })) }
}

test("where Enter submits, Shift+Enter is a new line in every encoding", async () => {
  const { app, onSubmit } = await renderChatBox()
  await app.send("a", "\x1b[13;2u", "b", "\x1b[27;2;13~", "c", "\x1b[57414u")
  expect(onSubmit.mock.calls).toEqual([["a\nb\nc"]])
})

test("lines that are pasted without markers do not submit, but a typed Enter does", async () => {
  const pasted = await renderChatBox()
  await pasted.app.send("red\r\ngreen\r\nblue")
  expect(pasted.app.text()).toBe("red\ngreen\nblue")
  expect(pasted.onSubmit).not.toHaveBeenCalled()
  const typed = await renderChatBox()
  await typed.app.send("go\r")
  expect(typed.onSubmit.mock.calls).toEqual([["go"]])
})

test("it wraps, grows with its text, and puts the cursor at the caret", async () => {
  const app = await renderApp(
    <box width={9}>
      <textarea focused />
      end
    </box>,
  )
  await app.type("one two three")
  expect([app.text(), app.cursor]).toEqual(["one two\nthree\nend", { x: 5, y: 1 }])
})

test("the caret keeps its column across short and wide rows", async () => {
  const { app } = await renderEditor({ initialValue: "abcdef\nx\n漢字漢字\nabcde" })
  const columns = []
  for (const key of ["up", "up", "up"]) {
    await app.press(key)
    columns.push(app.cursor.x)
  }
  expect(columns).toEqual([4, 1, 5])
})

test("it scrolls to follow the caret, and by the wheel", async () => {
  const { app } = await renderEditor({ initialValue: "1\n2\n3\n4\n5\n6\n7", height: 2 })
  expect(app.text()).toBe("6\n7")
  await app.wheel("6", "up")
  expect([app.text(), app.cursor]).toEqual(["3\n4", undefined])
  await app.press("pageup")
  expect([app.text(), app.cursor]).toEqual(["4\n5", { x: 1, y: 1 }])
})

test("a selection spans lines, and a paste replaces it in one undo step", async () => {
  const { app, editor } = await renderEditor({ initialValue: "one\ntwo\nthree" })
  await app.press("left", "left", "left", "shift+up")
  expect(editor.getSelectedText()).toBe("o\nth")
  await app.paste("A\r\nB\nC")
  expect(editor.plainText).toBe("one\ntwA\nB\nCree")
  await app.press("ctrl+_")
  expect(app.text()).toBe("one\ntwo\nthree")
})

test("an unknown action is an error that names it", async () => {
  await expect(renderEditor({ keyBindings: [{ name: "f2", action: "explode" }] })).rejects.toThrow("explode")
})

test("after any keys, undo leads back to the start and redo to the end, with the caret in view", async () => {
  const keys = [
    "a",
    "漢",
    "\u0301",
    "space",
    "return",
    "backspace",
    "delete",
    "left",
    "up",
    "down",
    "shift+left",
    "shift+up",
    "ctrl+w",
    "ctrl+k",
    "ctrl+y",
    "home",
  ]
  const property = fc.asyncProperty(
    fc.array(fc.constantFrom(...keys), { maxLength: 30, size: "max" }),
    async (pressed) => {
      const { app, editor } = await renderEditor({ initialValue: "one two\nthree" }, { width: 6, height: 3 })
      for (const key of pressed) {
        await app.press(key)
        expect(app.cursor).toBeDefined()
      }
      const end = editor.plainText
      await app.send("\x1bz".repeat(30))
      expect(editor.plainText).toBe("one two\nthree")
      await app.send("\x1bZ".repeat(30))
      expect(editor.plainText).toBe(end)
      await app.destroy()
    },
  )
  await fc.assert(property, { seed: 1, numRuns: 60, examples: [[["home", "\u0301", "left", "a", "a"]]] })
})
