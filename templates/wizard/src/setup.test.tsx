import { Wizard } from "quoin/forms"
import { renderApp } from "quoin/testing"
import { expect, test, vi } from "vitest"
import { setup } from "./setup.js"

test("a service with a database is asked for its port", async () => {
  const onFinish = vi.fn()
  const app = await renderApp(<Wizard definition={setup} onFinish={onFinish} />)
  await app.waitFor("Name")
  await app.type("shop")
  await app.press("return", "y", "return")
  await app.waitFor("Port")
  await app.press("return")
  await app.waitFor("Review")
  await app.press("return")
  expect(onFinish.mock.lastCall?.[0].values).toEqual({ name: "shop", database: true, port: 5432 })
})
