import { createReactSlotRegistry } from "quoin/react"
import { renderApp } from "quoin/testing"
import { expect, test } from "vitest"
import counter from "../plugins/counter.js"
import { App, type Slots } from "./app.js"

test("the counter plugin fills the panel, and brings its key", async () => {
  const app = await renderApp(null)
  const registry = createReactSlotRegistry<Slots>(app.renderer, {})
  registry.register(counter)
  await app.rerender(<App registry={registry} />)
  await app.press("space")
  expect(app.text()).toContain("Count: 1")
})
