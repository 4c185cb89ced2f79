import { defineWizard, field, length, required, Wizard } from "@quoin/forms"
import { renderApp } from "@quoin/testing"
import { StrictMode } from "react"
import { describe, expect, test, vi } from "vitest"
import { z } from "zod"

async function start(steps, { more = {}, width = 50, height = 24, ...props } = {}) {
  const [onFinish, onCancel] = [vi.fn(), vi.fn()]
  const definition = defineWizard({ id: "test", steps, ...more })
  const view = (
    <Wizard {...{ definition, onCancel, help: false, ...props }} onFinish={({ values }) => onFinish(values)} />
  )
  const app = await renderApp(<StrictMode>{view}</StrictMode>, { width, height })
  const focused = () =>
    app
      .rows()
      .find((row) => row.includes("┃"))
      ?.replace(/^\W+| \*$| +Remove$/g, "")
  return { app, onFinish, onCancel, focused }
}

function deferred() {
  const calls = []
  const call = (...args) => new Promise((resolve, reject) => calls.push({ args, resolve, reject }))
  return { calls, call }
}

const SETUP = [
  {
    title: "Project",
    fields: { name: field.text({ label: "Name", validate: required() }), db: field.confirm({ label: "Database?" }) },
  },
  {
    title: "Database",
    when: (values) => values.db,
    fields: { "pg.port": field.number({ label: "Port", initialValue: 5432 }) },
  },
]

test("steps show their progress, and end in a review", async () => {
  const { app, onFinish } = await start(SETUP, { more: { title: "Set up" } })
  await app.send("atlas\ry")
  expect(app.rows().slice(0, 7)).toEqual(["  Set up", "", "  ●─○ 1/2 Project", "", "  Name *", "  › atlas", ""])
  await app.press("return")
  expect(app.text()).toMatch(/●━● 2\/2 Database\n\n┃ Port\n┃ › 5432/)
  await app.press("return")
  expect(app.rows().slice(2, 8)).toEqual([
    "  ●━● Review",
    "  Choose an answer to change it.",
    "",
    "  Name       atlas",
    "  Database?  Yes",
    "  Port       5432",
  ])
  expect(onFinish).not.toHaveBeenCalled()
  await app.press("return")
  expect(onFinish.mock.calls).toEqual([[{ name: "atlas", db: true, pg: { port: 5432 } }]])
  expect(app.text()).toBe("  Set up\n✓ Name       atlas\n✓ Database?  Yes\n✓ Port       5432")
})

test("keys that come in one chunk reach the fields that they were typed for", async () => {
  const { app, onFinish } = await start(SETUP)
  await app.send("atlas\ry\r\x1580\r\r")
  expect(onFinish.mock.calls).toEqual([[{ name: "atlas", db: true, pg: { port: 80 } }]])
})

test("an invalid field stops Enter, and stops the step if it was tabbed past", async () => {
  const { app, focused } = await start(SETUP)
  await app.press("return")
  expect(app.text()).toContain("✗ Required")
  await app.press("tab", "y", "return")
  expect(focused()).toBe("Name")
})

test("back is never blocked, and keeps even text that was refused", async () => {
  const { app, focused, onFinish } = await start(SETUP)
  await app.send("atlas\ry\r\x1b[Fx\r")
  expect(app.text()).toContain("✗ Must be a number")
  await app.press("shift+tab")
  expect(focused()).toBe("Database?")
  await app.press("tab")
  expect(app.text()).toContain("5432x")
  await app.press("shift+tab", "n", "tab", "tab")
  expect(onFinish).not.toHaveBeenCalled()
  await app.press("return")
  expect(onFinish.mock.calls).toEqual([[{ name: "atlas", db: false }]])
})

test("the review jumps to an answer and back, by way of any question that has appeared", async () => {
  const steps = [...SETUP, { fields: { note: field.text({ label: "Note" }) } }]
  const { app, focused, onFinish } = await start(steps)
  await app.send("atlas\r\r\r")
  expect(app.text()).toContain("Note       (none)")
  await app.click("Name")
  await app.send("2\r")
  expect(app.text()).toMatch(/Review.*atlas2/s)
  await app.press("up", "up", "return", "y", "return")
  expect(focused()).toBe("Port")
  await app.press("return", "return")
  expect(onFinish.mock.calls).toEqual([[{ name: "atlas2", db: true, pg: { port: 5432 }, note: "" }]])
})

test("the help line drives it by mouse, and Escape cancels", async () => {
  const { app, focused, onFinish, onCancel } = await start(SETUP, { help: true, width: 80 })
  await app.type("atlas")
  await app.click("enter")
  expect(focused()).toBe("Database?")
  await app.click("shift+tab")
  expect(focused()).toBe("Name")
  await app.press("escape")
  expect([onCancel.mock.calls, onFinish.mock.calls]).toEqual([[[]], []])
})

test("a field's condition and initial value follow earlier answers, until it is edited", async () => {
  const fields = {
    name: field.text({ label: "Name" }),
    folder: field.text({ label: "Folder", when: ({ name }) => name !== "", initialValue: ({ name }) => `./${name}` }),
  }
  const { app, onFinish } = await start([{ fields }])
  expect(app.text()).not.toContain("Folder")
  await app.type("ab")
  expect(app.text()).toContain("./ab")
  await app.send("\r\x1b[F/x", "\x1b[Z", "c\r\r")
  expect(onFinish.mock.calls).toEqual([[{ name: "abc", folder: "./ab/x" }]])
})

test("options load when their step is reached, and again only if an answer that they read has changed", async () => {
  const { calls, call } = deferred()
  const { app, onFinish } = await start(
    [
      { fields: { cloud: field.text({ label: "Cloud" }), note: field.text({ label: "Note" }) } },
      { fields: { zones: field.multiSelect({ label: "Zones", options: ({ cloud }, signal) => call(cloud, signal) }) } },
    ],
    { more: { review: false } },
  )
  await app.send("a\r\r\r")
  expect(app.text()).toContain("Loading…")
  await app.press("shift+tab")
  expect(calls.map(({ args: [cloud, signal] }) => [cloud, signal.aborted])).toEqual([["a", true]])

  await app.press("return")
  await app.act(() => calls[1].reject(new Error("offline")))
  await app.waitFor("could not be loaded: offline")
  await app.press("return")
  await app.act(() => calls[2].resolve(["a1", { value: { id: 2 }, label: "shared" }]))
  await app.waitFor("shared")
  await app.press("ctrl+a", "shift+tab", "x", "return")
  expect(calls).toHaveLength(3)

  await app.press("shift+tab", "shift+tab", "b", "return", "return")
  await app.act(() => calls[3].resolve(["b1", { value: { id: 3 }, label: "shared" }]))
  await app.waitFor("b1")
  await app.press("return")
  expect(onFinish.mock.calls).toEqual([[{ cloud: "ab", note: "x", zones: [{ id: 3 }] }]])
})

test.each([
  ["a step", (fields) => fields, (values) => values],
  ["a row", (item) => ({ rows: field.list({ item, initialValue: [{}] }) }), (_values, _signal, row) => row],
])("in %s, options wait for the required answers that they read, and for no others", async (_, wrap, earlier) => {
  const fetchZones = vi.fn(async (cloud) => [`${cloud}-east`])
  const fields = {
    cloud: field.text({ label: "Cloud", validate: required() }),
    size: field.select({ label: "Size", options: () => ["small"] }),
    zone: field.select({ label: "Zone", options: async (...args) => fetchZones(earlier(...args).cloud) }),
  }
  const { app } = await start([{ fields: wrap(fields) }])
  await app.waitFor(/small.*Answer "Cloud" first/s)
  await app.type("x")
  await app.waitFor("x-east")
  expect(fetchZones.mock.calls).toEqual([["x"]])
})

test("in a low window the questions scroll, and the heading and the help stay", async () => {
  const fields = Object.fromEntries([..."abcdefghijkl"].map((name) => [name, field.text({ label: `Field ${name}` })]))
  const definition = defineWizard({ id: "long", steps: [{ title: "Many", fields }] })
  const app = await renderApp(<Wizard definition={definition} />, { width: 40, height: 12, useAlternateScreen: false })
  await app.send("\r".repeat(9))
  expect(app.text()).toMatch(/^ +Many.*┃ Field j.*enter next/s)
})

test("a description that is taller than the window leaves room for the question", async () => {
  const steps = [{ title: "Terms", description: "word ".repeat(200), fields: { name: field.text({ label: "Name" }) } }]
  const view = <Wizard definition={defineWizard({ id: "long", steps })} />
  const app = await renderApp(view, { width: 40, height: 12, useAlternateScreen: false })
  await app.type("Ada")
  expect(app.text()).toMatch(/^ +Terms.*┃ Name.*› Ada.*enter/s)
})

describe("what is typed during an async check", () => {
  async function checking(next = field.text({ label: "Next" })) {
    const { calls, call } = deferred()
    const started = await start([{ fields: { name: field.text({ label: "Name", validateAsync: call }), next } }])
    await started.app.send("web\r")
    expect(started.app.text()).toContain("Checking")
    return { ...started, calls, end: (result) => started.app.act(() => calls[0].resolve(result)) }
  }

  test("goes to the next question", async () => {
    const { app, end, focused } = await checking()
    await app.type("8080")
    expect(app.text()).not.toContain("8080")
    await end()
    expect([focused(), app.text()]).toEqual(["Next", expect.stringMatching(/› web\n.*› 8080/s)])
  })

  test("is dropped if the check fails, or if the user goes back", async () => {
    const { app, end } = await checking()
    await app.send("secret\r")
    await end("Taken")
    expect(app.text()).toMatch(/› web\n.*Taken/s)
    expect(app.text()).not.toContain("secret")

    const other = await checking()
    await other.app.press("shift+tab", "2")
    await other.end()
    expect([other.focused(), other.app.text()]).toEqual(["Name", expect.stringContaining("web2")])
  })

  test("answers a confirm, unless it is only an impatient Enter", async () => {
    const { app, end, focused, onFinish } = await checking(field.confirm({ label: "Sure?" }))
    await app.press("return")
    await end()
    expect([focused(), onFinish.mock.calls]).toEqual(["Sure?", []])

    const other = await checking(field.confirm({ label: "Sure?" }))
    await other.app.press("y", "return")
    await other.end()
    await other.app.act(() => other.calls[1].resolve())
    expect(other.onFinish.mock.calls).toEqual([[{ name: "web", next: true }]])
  })

  test("does not hold up Escape", async () => {
    const { app, calls, onCancel } = await checking()
    await app.press("8", "escape")
    expect([onCancel.mock.calls.length, calls[0].args[2].aborted]).toEqual([1, true])
  })
})

test("a password that follows a refused answer in one chunk goes nowhere", async () => {
  const { app } = await start([{ fields: { user: field.text({ validate: required() }), pin: field.password() } }])
  await app.send("\rsecret\r")
  expect(app.text()).toContain("Required")
  expect(app.text()).not.toMatch(/secret|•/)
})

test.each([
  ["text", "my-app", "shop", "shop"],
  ["password", "my-app", "shop", "shop"],
  ["textArea", "one\ntwo", "shop", "shop"],
  ["autocomplete", "my-app", "shop", "shop"],
  ["path", "./my-app", "shop", "shop"],
  ["number", 5432, "80", 80],
  ["date", "2020-01-02", "2031-04-05", "2031-04-05"],
  ["color", "#112233", "#abcdef", "#abcdef"],
  ["text", async () => "my-app", "shop", "shop"],
  ["text", "my-app", "", "my-app"],
  ["text", "my-app", "\x1b[F2", "my-app2"],
  ["text", "my-app", "\x1b[C2", "my-app2"],
  ["text", "my-app", "\x1b[H2", "2my-app"],
  ["text", "my-app", "\x1b[D2", "2my-app"],
])("a %s that starts as %j, after %j, is %j", async (kind, initialValue, typed, expected) => {
  const { app, onFinish } = await start([{ fields: { first: field.text(), it: field[kind]({ initialValue }) } }])
  await app.send(`\r${typed}\x1b\r`)
  expect(onFinish.mock.calls).toEqual([[{ first: "", it: expected }]])
})

test("async settings run when their step is reached, and again only for an answer that they read", async () => {
  const when = vi.fn()
  const steps = [
    { fields: { name: field.text({ label: "Name" }), other: field.text({ label: "Other" }) } },
    { when: async ({ name }) => when(name) ?? name === "x", fields: { skipped: field.text() } },
    {
      title: async ({ name }) => `About ${name}`,
      fields: {
        hidden: field.text({ when: () => Promise.resolve(false) }),
        owner: field.text({
          label: async ({ name }) => `Owner of ${name}`,
          description: ({ name }) => `Who runs ${name}`,
          initialValue: async () => "Ann",
        }),
      },
    },
  ]
  const { app, onFinish } = await start(steps)
  await app.send("web\r\r")
  expect(app.text()).toMatch(/2\/2 About web\n\n┃ Owner of web\n┃ Who runs web\n┃ › Ann/)
  await app.press("shift+tab", "o", "return", "return", "return")
  expect([when.mock.calls, onFinish.mock.calls]).toEqual([[["web"]], [[{ name: "web", other: "o", owner: "Ann" }]]])
})

test("Tab does not submit when an async condition leaves nothing to ask", async () => {
  const steps = [{ fields: { name: field.text() } }, { when: async () => false, fields: { more: field.text() } }]
  const { app, onFinish } = await start(steps)
  await app.press("a", "tab")
  expect(onFinish).not.toHaveBeenCalled()
  await app.press("return")
  expect(onFinish.mock.calls).toEqual([[{ name: "a" }]])
})

describe("onSubmit", () => {
  async function submitting() {
    const { calls, call } = deferred()
    const onSubmit = ({ values, signal, task }) => task("Deploying", (progress) => call(values, signal, progress))
    const started = await start(SETUP, { onSubmit })
    await started.app.send("atlas\ry\r\r\r")
    return { ...started, calls }
  }

  test("shows its tasks and their progress, takes no edits, and then finishes", async () => {
    const { app, calls, onFinish } = await submitting()
    await app.act(() => calls[0].args[2](0.5, "Uploading"))
    await app.press("shift+tab", "x", "return")
    expect(app.text()).toMatch(/Name +atlas\n.*Deploying {2}Uploading\n.* 50%/s)
    expect([calls.length, onFinish.mock.calls]).toEqual([1, []])
    await app.act(() => calls[0].resolve())
    expect([app.text(), onFinish.mock.calls]).toEqual([expect.stringMatching(/✓ Deploying$/), [[calls[0].args[0]]]])
  })

  test("leads back to each field that it refuses, and then to the review", async () => {
    const { app, calls, focused } = await submitting()
    await app.act(() => calls[0].resolve({ issues: { name: "Taken", "pg.port": "In use" } }))
    expect([focused(), app.text()]).toEqual(["Name", expect.stringContaining("✗ Taken")])
    await app.send("2\r")
    expect([focused(), app.text()]).toEqual(["Port", expect.stringContaining("✗ In use")])
    await app.send("80\r\r")
    expect(calls[1].args[0]).toEqual({ name: "atlas2", db: true, pg: { port: 80 } })
  })

  test("shows what it throws, and Enter tries again", async () => {
    const { app, calls } = await submitting()
    await app.press("return")
    await app.act(() => calls[0].reject(new Error("Offline")))
    expect([app.text(), calls.length]).toEqual([expect.stringMatching(/Review.*✗ Deploying\n.*✗ Offline/s), 1])
    await app.press("return")
    expect([app.text().includes("Offline"), calls.length]).toEqual([false, 2])
  })

  test("is aborted by Escape", async () => {
    const { app, calls, onCancel, onFinish } = await submitting()
    await app.press("escape")
    await app.act(() => calls[0].resolve())
    expect([calls[0].args[1].aborted, onCancel.mock.calls.length, onFinish.mock.calls]).toEqual([true, 1, []])
    expect(app.text()).toContain("Deploying  cancelled")
  })
})

test.each([
  [
    "rows",
    field.list({ label: "It", item: field.text(), initialValue: ["a", "b", "c"], validate: length({ min: 5 }) }),
    "\r\r\r\r",
    /Done.*\n.*✗ Must have/,
  ],
  [
    "options",
    field.multiSelect({ label: "It", options: [..."abcdefghijk"], validate: required() }),
    "\r",
    /┃ It.*✗ Required/s,
  ],
])("in 40x10, the heading gives way to a list of %s and its error", async (_, it, keys, expected) => {
  const steps = [{ title: "First", description: "Something to read first", fields: { it } }, ...SETUP]
  const { app } = await start(steps, { more: { title: "Set up" }, help: true, width: 40, height: 10 })
  await app.send(keys)
  expect([app.rows()[0], app.text()]).toEqual([expect.stringContaining("1/2 First"), expect.stringMatching(expected)])
})

test("given answers are not asked, unless they are wrong", async () => {
  const steps = [...SETUP, { fields: { code: field.text({ label: "Code", validate: length({ min: 3 }) }) } }]
  const answers = { name: "atlas", db: "yes", pg: { port: "eighty" }, code: "x" }
  const { app, onFinish } = await start(steps, { answers, width: 80 })
  expect(app.text()).toMatch(/The given answer was not taken: Must be a number.*Port/s)
  await app.press("return")
  expect(app.text()).toMatch(/Code\n┃ › x\n┃ ✗ Must have at least 3/)
  await app.send("yz\r\r")
  expect(onFinish.mock.calls).toEqual([[{ name: "atlas", db: true, pg: { port: 5432 }, code: "xyz" }]])
})

test("rows are added and removed", async () => {
  const item = { host: field.text({ label: "Host", validate: required() }), tls: field.checkbox({ label: "TLS" }) }
  const hosts = field.list({ label: "Hosts", item, initialValue: [{ host: "old" }], validate: required() })
  const { app, onFinish, focused } = await start([{ fields: { hosts } }])
  await app.click("Remove")
  await app.click("Done")
  expect(app.text()).toContain("✗ Required")
  await app.click("Add")
  expect(focused()).toBe("Host")
  await app.send("a\r \r", "\t\r", "b\r\r", "\r")
  const rows = [
    { host: "a", tls: true },
    { host: "b", tls: false },
  ]
  expect(onFinish.mock.calls).toEqual([[{ hosts: rows }]])
})

test("a schema judges the whole, and gives the result", async () => {
  const schema = z
    .object({ a: z.string().min(1, "Give a"), b: z.string() })
    .refine(({ a, b }) => a !== b, "They must differ")
    .transform(({ a, b }) => a + b)
  const { app, onFinish } = await start([{ fields: { a: field.text(), b: field.text() } }], { more: { schema } })
  await app.press("return")
  expect(app.text()).toContain("Give a")
  await app.send("x\rx\r")
  expect(app.text()).toMatch(/Review.*✗ They must differ/s)
  await app.press("up", "return", "y", "return")
  expect(onFinish.mock.calls).toEqual([["xxy"]])
})

test("a condition may throw until its step is reached", async () => {
  const steps = (when) => [{ fields: { n: field.number() } }, { when, fields: { more: field.text({ label: "More" }) } }]
  const when = ({ n }) => n.toFixed() === "1"
  const { app, focused } = await start(steps(when))
  await app.send("1\r")
  expect(focused()).toBe("More")
  await app.press("shift+tab", "backspace")
  await expect(app.press("return")).rejects.toThrow("toFixed")
})

test.each([7, 13, 14, 17, 19])("in %i rows, a long list shows with its label and its error", async (height) => {
  const it = field.multiSelect({ label: "It", options: [..."abcdefghijk"], validate: required() })
  const steps = [{ title: "First", description: "Read this", fields: { it } }, ...SETUP]
  const { app } = await start(steps, { more: { title: "Set up" }, help: true, width: 40, height })
  await app.press("return")
  expect(app.text()).toMatch(/┃ It.*\] a.*✗ Required/s)
})
