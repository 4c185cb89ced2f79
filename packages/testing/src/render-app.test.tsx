import { setTimeout as delay } from "node:timers/promises"
import { renderApp } from "@quoin/testing"
import { useState } from "react"
import { expect, test } from "vitest"

async function counter() {
  let set
  function Counter() {
    const [count, setCount] = useState(0)
    set = setCount
    return <text>{count}</text>
  }
  return { app: await renderApp(<Counter />), set }
}

test("act waits for async work, and for a promise that a plain function returns", async () => {
  const { app, set } = await counter()
  await app.act(async () => {
    await delay(10)
    set(1)
  })
  expect(app.text()).toBe("1")
  await app.act(() => delay(10).then(() => set(2)))
  expect(app.text()).toBe("2")
})

test("act rejects with what async work throws", async () => {
  const { app } = await counter()
  await expect(app.act(async () => delay(1).then(() => Promise.reject(new Error("Lost"))))).rejects.toThrow("Lost")
})

test("a plain function's promise that waits for the test does not hang it", async () => {
  const { app, set } = await counter()
  await app.act(() => new Promise(() => set(3)))
  expect(app.text()).toBe("3")
})

test("waitFor finds a pattern at the very start of the screen", async () => {
  const app = await renderApp(<text>ready</text>)
  await expect(app.waitFor(/^ready/)).resolves.toBeUndefined()
})
