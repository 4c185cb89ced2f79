import { renderApp } from "quoin/testing"
import { expect, test } from "vitest"
import { App } from "./app.js"

test("a note is added, and cleared", async () => {
  const app = await renderApp(<App />)
  await app.type("Buy tea")
  await app.press("return")
  expect(app.text()).toContain("• Buy tea")
  await app.press("ctrl+r")
  expect(app.text()).toContain("Nothing yet.")
})
