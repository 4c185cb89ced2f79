import { TextArea } from "@quoin/react"
import { renderApp } from "@quoin/testing"
import fc from "fast-check"
import { useState } from "react"
import { expect, test, vi } from "vitest"
import { renderControl } from "./typed/controlled.test.support.js"

test("it wraps, grows up to maxRows and then scrolls", async () => {
  const { app, changes } = await renderControl(TextArea, { initial: "", rows: 1, maxRows: 3 }, { width: 10 })
  await app.type("one two three")
  expect(app.text()).toBe("› one two\n  three")
  await app.press("return", "4", "return", "5")
  expect([app.text(), changes.at(-1)]).toEqual(["› three\n  4\n  5", "one two three\n4\n5"])
})

test("the parent can refuse an edit or replace the text, and undo survives its renders", async () => {
  const accept = (value, before) => (/\d/.test(value) ? before : value)
  const { app, update } = await renderControl(TextArea, { initial: "a", accept })
  await app.type("1 b")
  expect(app.text()).toBe("› a b")
  await app.press("meta+z")
  expect(app.text()).toBe("› a")
  await update({ value: "x\ny" })
  expect(app.text()).toBe("› x\n  y")
})

test("with submitOnEnter, Ctrl+J starts a line", async () => {
  const onSubmit = vi.fn()
  const { app } = await renderControl(TextArea, { initial: "", submitOnEnter: true, onSubmit })
  await app.send("a", "\n", "b", "\r")
  expect(onSubmit.mock.calls).toEqual([["a\nb"]])
})

test("text that is pasted without markers is reported a few times, however long it is, and before the next key", async () => {
  const [changes, submits] = [[], []]
  function Notes() {
    const [value, setValue] = useState("")
    const change = (text) => {
      changes.push(text)
      setValue(text)
    }
    return <TextArea autoFocus value={value} onChange={change} onSubmit={() => submits.push(value)} />
  }
  const app = await renderApp(<Notes />)
  await app.send(`${"one line\r".repeat(2000)}\x1b\r`)
  expect(submits).toEqual(["one line\n".repeat(2000)])
  expect(changes.length).toBeLessThan(20)
})

test("text that is pasted without markers ends as it would key by key", async () => {
  const key = fc.constantFrom("a", "b", " ", "é", "日", "\r", "\x7f", "\x1b[D", "\x1b[A")
  const property = fc.asyncProperty(
    fc.array(key, { minLength: 80, maxLength: 120 }),
    fc.nat(60),
    async (keys, maxLength) => {
      const screens = []
      for (const chunks of [keys, [keys.join("")]]) {
        const { app, changes } = await renderControl(TextArea, { initial: "", maxLength })
        await app.send(...chunks)
        screens.push([changes.at(-1), app.cursor?.x])
      }
      expect(screens[1]).toEqual(screens[0])
    },
  )
  await fc.assert(property, { seed: 18, numRuns: 15 })
})
