import { Wizard } from "@quoin/forms"
import { wizardFromSchema } from "@quoin/forms/schema"
import { renderApp } from "@quoin/testing"
import { expect, onTestFinished, test, vi } from "vitest"
import { Validator } from "./validator.js"

const textsOf = (count) =>
  Object.fromEntries(Array.from({ length: count }, (_, n) => [`p${n}`, { type: "string", description: `About ${n}` }]))

const SCHEMA = {
  title: "App",
  required: ["name"],
  properties: {
    ...textsOf(30),
    env: { additionalProperties: { type: "string" } },
    debug: { type: "boolean" },
    token: { type: "string", writeOnly: true },
    name: { type: "string" },
  },
}

async function start(schema, answers?) {
  const [onFinish, onCancel] = [vi.fn(), vi.fn()]
  const definition = await wizardFromSchema(schema)
  const view = <Wizard {...{ definition, answers, onCancel }} onFinish={({ values }) => onFinish(values)} />
  const app = await renderApp(view, { width: 60, height: 24 })
  await vi.waitFor(() => expect(app.text()).toContain("Next"))
  return { app, onFinish, onCancel }
}

test("what is required comes first, and the rest is a list to search", async () => {
  const { app, onFinish } = await start(SCHEMA)
  expect(app.text()).toContain("┃ name *")
  await app.send("api\r")
  expect(app.text()).toMatch(/Done\n.*Set\n.*name: api\n.*Not set\n.*p0 +About 0/)
  await app.send("p29\rlast\r\r")
  expect(onFinish).toHaveBeenCalledWith({ name: "api", p29: "last" })
})

test("a given document is edited: a value is changed, one is removed, and a secret is never shown", async () => {
  const { app, onFinish } = await start(SCHEMA, { name: "api", debug: true, token: "hunter2", other: [{}] })
  expect(app.text()).toContain("token: ********")
  await app.send("name\rweb\rdebug\r\x1b[F\r\r")
  expect(onFinish).toHaveBeenCalledWith({ name: "web", token: "hunter2", other: [{}] })
})

test("a preview shows the values of an object, but not one that some branch calls secret", async () => {
  const key = { anyOf: [{ type: "string", format: "password" }, { type: "null" }] }
  const { app } = await start({ additionalProperties: { properties: { key } } }, { db: { host: "h", key: "hunter2" } })
  expect(app.text()).toContain("db: { host: h, key: ******** }")
})

test("Escape leaves a level and nothing behind, and cancels only at the top", async () => {
  const { app, onCancel } = await start(SCHEMA, { name: "api" })
  await app.send("env\r")
  expect(app.text()).toContain("Add a name")
  await app.press("escape")
  expect(app.text()).toMatch(/name: api\n.*Not set/)
  expect(onCancel).not.toHaveBeenCalled()
  await app.press("escape")
  expect(onCancel).toHaveBeenCalled()
})

test("it works by mouse", async () => {
  const { app, onFinish } = await start({ type: "array", items: { type: "boolean" } })
  for (const text of ["Add an item", "Next", "No", "Next", "Done", "Next"]) {
    const y = app.rows().findIndex((row) => row.includes(text))
    expect(app.text()).toContain(text)
    await app.click({ x: app.rows()[y].indexOf(text), y })
  }
  expect(onFinish).toHaveBeenCalledWith([false])
})

test("a key in one of 1,000 required texts validates nothing", async () => {
  const properties = textsOf(1000)
  const { app } = await start({ properties, required: Object.keys(properties) })
  const spy = vi.spyOn(Validator.prototype, "problems")
  onTestFinished(() => spy.mockRestore())
  await app.send("abc")
  expect(spy).not.toHaveBeenCalled()
  await app.press("return")
  expect(spy.mock.calls.length).toBeGreaterThan(0)
  expect(spy.mock.calls.length).toBeLessThan(5)
  expect(app.text()).toContain("┃ p1 *")
})
