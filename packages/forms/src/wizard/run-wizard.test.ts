import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { PassThrough } from "node:stream"
import { AnswersError, ask, CancelledError, createWizard, defineWizard, field, required, runWizard } from "@quoin/forms"
import { describe, expect, onTestFinished, test, vi } from "vitest"

const setup = defineWizard({
  id: "setup",
  title: "Set up",
  steps: [
    {
      title: "Project",
      fields: {
        name: field.text({ label: "Name", validate: required() }),
        token: field.password({ label: "Token" }),
        db: field.select({
          label: "Database",
          options: ["none", { value: "pg", label: "Postgres" }],
          validate: required(),
        }),
      },
    },
    {
      title: "Server",
      when: ({ db }) => db === "pg",
      fields: { "pg.port": field.number({ label: "Port", max: 9999, initialValue: 5432 }) },
    },
  ],
})

function scratch(name, text?) {
  const folder = mkdtempSync(join(tmpdir(), "quoin-wizard-"))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  if (text !== undefined) writeFileSync(join(folder, name), text)
  return { folder, file: join(folder, name) }
}

/** Streams on which these lines are typed. At a terminal, the end of the input cancels. */
function typing(lines, { isTTY = false } = {}) {
  const stdin = Object.assign(new PassThrough(), { isTTY })
  const stdout = new PassThrough()
  stdin.end(lines.map((line) => `${line}\n`).join(""))
  return { options: { mode: "plain", stdin, stdout, env: {} }, said: () => String(stdout.read() ?? "") }
}

const unattended = (definition, options) =>
  runWizard(definition, { mode: "unattended", stdout: new PassThrough(), ...options })

describe("unattended", () => {
  test("answers may be values or text, nested or dotted; those of hidden fields are left out", async () => {
    const values = { name: "a", token: "", db: "pg", pg: { port: 80 } }
    expect(await unattended(setup, { answers: values })).toEqual({ status: "submitted", values })
    expect((await unattended(setup, { answers: { name: "a", db: "postgres", "pg.port": "８０" } })).values).toEqual(
      values,
    )
    expect((await unattended(setup, { answers: { ...values, db: "none" } })).values).toEqual({
      name: "a",
      token: "",
      db: "none",
    })
  })

  test("the error names every answer that is missing or wrong", async () => {
    const error = await unattended(setup, { answers: { token: "a\x1b[2J", db: "pg", pg: { port: 10_000 } } }).catch(
      (e) => e,
    )
    expect(error).toBeInstanceOf(AnswersError)
    expect(error.message.split("\n")).toEqual([
      "Some answers are missing or wrong:",
      "  name: Required",
      "  token: Must not hold control characters",
      "  pg.port: Must be at most 9999",
    ])
  })

  test("an answer to no question is an error, in which its name stays text", async () => {
    await expect(unattended(setup, { answers: { nmae: "a", "\x1b]0;": 1 } })).rejects.toThrow(
      /nmae: There is no question named "nmae". Did you mean "name"\?\n {2}\\x1b\]0;/,
    )
  })

  test.each([
    [
      "a.yaml",
      "db: mysql\r\n\r\nname: 1.10\r\n",
      /a.yaml:3: name: Must be text.*a.yaml:1: db: "mysql" is not one of the choices: none, pg/s,
    ],
    ["a.yml", "pg:\n  port: 0123", /a.yml:2: 0123 could be text, a decimal or an octal number/],
    ["a.yml", "name: a\nname: b", /a.yml:2: "name" is already set on line 1/],
    ["a.yml", "name: a\n---\nname: b", /a.yml:2: A second document/],
    ["a.yml", "a: &a\n  b: *a", /a.yml:2: \*a must name an anchor/],
    ["a.yml", `a: ${"[".repeat(5000)}`, /a.yml:1: It is nested deeper than the limit of 64/],
    ["a.json", '{\n"name": "a",\n"name": "b"}', /a.json:3: "name" is already set on line 2/],
    ["a", "[1]", /a:1: It must hold answers by name/],
  ])("a fault in %s gives the line and the cause", async (name, text, message) => {
    await expect(unattended(setup, { answersFile: scratch(name, text).file })).rejects.toThrow(message)
  })

  test("answers win over those of a file, which may be UTF-16", async () => {
    const { file } = scratch("answers", Buffer.from("\ufeffname: Zoë\r\ndb: pg\r\n", "utf16le"))
    const { values } = await unattended(setup, { answersFile: file, answers: { db: "none" } })
    expect(values).toEqual({ name: "Zoë", token: "", db: "none" })
  })

  test("options that cannot be loaded are named", async () => {
    const zone = field.select({ options: () => Promise.reject(new Error("offline")) })
    const definition = defineWizard({ id: "x", steps: [{ fields: { zone } }, { fields: { a: field.text() } }] })
    await expect(unattended(definition, {})).rejects.toThrow("zone: The options could not be loaded: offline")
  })
})

describe("plain", () => {
  test("it asks line by line, asks again after an error, goes back and reviews", async () => {
    const { options, said } = typing(["", "a", "s3cret", "9", "2", ":back", "", "80", "1", "\\:back", ""])
    const { values } = await runWizard(setup, options)
    expect(values).toEqual({ name: ":back", token: "s3cret", db: "pg", pg: { port: 80 } })
    expect(said()).toMatchInlineSnapshot(`
      "Set up
      Enter keeps the answer in brackets. Type :back to go back, or :clear to give no answer.

      Project

      Name (required)
      > 
      Error: Required
      > 

      Token (hidden as you type)
      > 

      Database (required, choose one)
        1. none
        2. Postgres
      > 
      Error: "9" is not one of the choices: none, pg (Postgres)
      > 

      Step 2 of 2: Server

      Port (a number up to 9999)
      [5432] > 

      Step 1 of 2: Project

      Database (required, choose one)
        1. none
        2. Postgres
      [Postgres] > 

      Step 2 of 2: Server

      Port (a number up to 9999)
      [5432] > 

      Review
        1. Name: a
        2. Token: ********
        3. Database: Postgres
        4. Port: 80
      Press Enter to submit, or type the number of an answer to change it.
      > 

      Step 1 of 2: Project

      Name (required)
      [a] > 

      Review
        1. Name: :back
        2. Token: ********
        3. Database: Postgres
        4. Port: 80
      Press Enter to submit, or type the number of an answer to change it.
      > 
      "
    `)
  })

  test("a pipe that runs dry leaves the rest to initial values, or names what is missing", async () => {
    expect((await runWizard(setup, typing(["a", "", "pg"]).options)).values.pg).toEqual({ port: 5432 })
    await expect(runWizard(setup, typing(["a"]).options)).rejects.toThrow("db: Required")
  })

  test("labels and options stay text", async () => {
    const { options, said } = typing(["1"])
    await ask(field.select({ label: "\x1b[2J", options: ["\x9b2J"] }), options)
    expect(said()).not.toMatch(/[\x1b\x9b]/)
  })

  test("options that are numbers are chosen by name alone", async () => {
    expect(await ask(field.select({ options: [{ value: 2 }, { value: 1 }] }), typing(["1"]).options)).toBe(1)
  })

  test("questions that follow one another share a pipe", async () => {
    const { options } = typing(["Ada\r", "one", "", "\\.", ".", "y"])
    expect(await ask(field.text({ label: "Name" }), options)).toBe("Ada")
    expect(await ask(field.textArea({ label: "Notes" }), options)).toBe("one\n\n.")
    expect(await ask(field.number(), { ...options, answer: "7" })).toBe(7)
    expect(await ask(field.confirm(), options)).toBe(true)
  })

  test("the end of a terminal's input cancels", async () => {
    await expect(ask(field.text(), typing([], { isTTY: true }).options)).rejects.toThrow(CancelledError)
  })

  test("auto asks a dumb terminal and a screen reader in lines, and nobody in CI", async () => {
    const run = (env) => {
      const { options } = typing(["typed"], { isTTY: true })
      return ask(field.text(), {
        ...options,
        mode: "auto",
        env,
        stdout: Object.assign(options.stdout, { isTTY: true }),
      })
    }
    expect([await run({ TERM: "dumb" }), await run({ QUOIN_SCREEN_READER: "1" }), await run({ CI: "1" })]).toEqual([
      "typed",
      "typed",
      "",
    ])
  })
})

describe("drafts", () => {
  const leaveAfter = (draftFile, lines, definition = setup) =>
    runWizard(definition, { ...typing(lines, { isTTY: true }).options, draftFile })

  test("progress is saved without passwords, offered again, and removed by a submit", async () => {
    const { folder, file: draftFile } = scratch("draft.json")
    expect(await leaveAfter(draftFile, ["atlas", "s3cret", "pg"])).toEqual({ status: "cancelled" })
    expect(statSync(draftFile).mode & 0o777).toBe(0o600)
    expect(JSON.parse(readFileSync(draftFile, "utf8"))).toEqual({
      format: "quoin-wizard-draft",
      version: 1,
      wizard: "setup",
      answers: { name: "atlas", db: "pg" },
      accepted: ["name", "db"],
    })
    const { options, said } = typing(["", "again", "80", ""])
    const { values } = await runWizard(setup, { ...options, draftFile })
    expect(values).toEqual({ name: "atlas", token: "again", db: "pg", pg: { port: 80 } })
    expect(said()).not.toContain("Name (required)")
    expect(readdirSync(folder)).toEqual([])
  })

  test("passwords in rows are not written either, and are asked again", async () => {
    const users = field.list({ item: { name: field.text(), key: field.password() } })
    const keys = field.list({ item: field.password() })
    const definition = defineWizard({ id: "x", steps: [{ fields: { users, keys, last: field.text() } }] })
    const { file } = scratch("draft")
    await leaveAfter(file, ["y", "ada", "s3cret", "n", "y", "s3cret", "n"], definition)
    expect(readFileSync(file, "utf8")).not.toContain("s3cret")
    const { values } = await leaveAfter(file, ["", "one", "two", "end"], definition)
    expect(values).toEqual({ users: [{ name: "ada", key: "one" }], keys: ["two"], last: "end" })
  })

  test("leaving at the offer, or before any answer, changes nothing", async () => {
    const { folder, file } = scratch("draft")
    await leaveAfter(file, [])
    expect(readdirSync(folder)).toEqual([])
    await leaveAfter(file, ["atlas"])
    const saved = readFileSync(file, "utf8")
    await leaveAfter(file, [])
    await leaveAfter(file, ["no"])
    expect(readFileSync(file, "utf8")).toBe(saved)
  })

  test("a draft of an older definition keeps the answers that still fit", async () => {
    const answers = { name: "atlas", gone: 1, db: "mysql", "pg.port": 80 }
    const draft = { format: "quoin-wizard-draft", version: 1, wizard: "setup", answers, accepted: Object.keys(answers) }
    const { values } = await leaveAfter(scratch("draft", JSON.stringify(draft)).file, ["", "", "pg", ""])
    expect(values).toEqual({ name: "atlas", token: "", db: "pg", pg: { port: 80 } })
  })

  test.each([
    ["cut short", '{"format": "quoin-wiz', "This is not JSON"],
    ["empty", "", "It is empty"],
    ["another kind of file", '{"name": "app"}', "It is not a wizard's draft"],
    ["of a later version", '{"format": "quoin-wizard-draft", "version": 2}', "It has the version 2"],
    ["another wizard's", '{"format": "quoin-wizard-draft", "version": 1, "wizard": "b"}', 'belongs to the wizard "b"'],
  ])("one that is %s is set aside with a message", async (_, text, reason) => {
    const { file } = scratch("draft", text)
    writeFileSync(`${file}.damaged`, "earlier")
    const { options, said } = typing(["a", "", "none"])
    await runWizard(setup, { ...options, draftFile: file })
    expect(said()).toMatch(new RegExp(`is kept as ${file}.damaged-2.*${reason}`))
    expect([".damaged", ".damaged-2"].map((end) => readFileSync(file + end, "utf8"))).toEqual(["earlier", text])
  })

  test("one that cannot be saved is told of once, and stops nothing", async () => {
    const { options, said } = typing(["a", "", "none"])
    const { status } = await runWizard(setup, { ...options, draftFile: join(scratch("file", "").file, "draft") })
    expect(status).toBe("submitted")
    expect(said().match(/could not be saved/g)).toHaveLength(1)
  })
})

test("a wrong definition says what is wrong", () => {
  const define = (...fields) => defineWizard({ id: "x", steps: fields.map((one) => ({ fields: one })) })
  expect(() => define({ a: field.text() }, { a: field.text() })).toThrow('"a"')
  expect(() => define({ a: "text" })).toThrow('"a" is not a question')
  expect(() => field.select({})).toThrow("field.select() needs options")
})

describe("onSubmit", () => {
  const deploy = createWizard({ id: "deploy" })
    .step({ fields: { name: field.text({ label: "Name" }) } })
    .step({ when: async () => false, fields: { never: field.text({ validate: required() }) } })
    .step({
      fields: { owner: field.text({ label: async (v) => `Owner of ${v.name}`, initialValue: async () => "Ann" }) },
    })
  const refusing = () =>
    vi.fn(async ({ values, task }) => {
      await task("Deploying", (progress) => {
        for (let done = 0; done <= 60; done++) progress(done / 100)
      })
      return values.name === "web" && { issues: { name: "Taken" } }
    })

  test("in lines, tells of its tasks and leads back to the field, with the draft kept until it succeeds", async () => {
    const { file } = scratch("draft.json")
    const { options, said } = typing(["web", "", "", "shop", ""])
    const drafts = []
    const check = refusing()
    const onSubmit = (event) => {
      drafts.push(JSON.parse(readFileSync(file, "utf8")).answers.name)
      return check(event)
    }
    const result = await runWizard(deploy, { ...options, draftFile: file, onSubmit })
    expect(result).toEqual({ status: "submitted", values: { name: "shop", owner: "Ann" } })
    expect([drafts, existsSync(file)]).toEqual([["web", "shop"], false])
    expect(said()).toMatch(
      /Owner of web\n\[Ann\] > .*Deploying...\nDeploying: 25%\nDeploying: 50%\nDeploying: done\n.*Name\nError: Taken/s,
    )
  })

  test("is not called again when a pipe runs out after a refusal", async () => {
    const { file } = scratch("draft.json")
    const onSubmit = refusing()
    const run = runWizard(deploy, { ...typing(["web", "", ""]).options, draftFile: file, onSubmit })
    await expect(run).rejects.toThrow("name: Taken")
    expect([onSubmit.mock.calls.length, existsSync(file)]).toEqual([1, true])
  })

  test("unattended, gets only valid answers, and its issues and errors reject", async () => {
    const onSubmit = refusing()
    await expect(unattended(deploy, { answers: { name: 1 }, onSubmit })).rejects.toThrow("Must be text")
    expect(onSubmit).not.toHaveBeenCalled()
    await expect(unattended(deploy, { answers: { name: "web" }, onSubmit })).rejects.toMatchObject({
      problems: [{ name: "name", message: "Taken" }],
    })
    const offline = new Error("Offline")
    await expect(unattended(deploy, { onSubmit: () => Promise.reject(offline) })).rejects.toBe(offline)
    expect(await unattended(deploy, { onSubmit })).toEqual({ status: "submitted", values: { name: "", owner: "Ann" } })
  })

  test("never runs after an async setting has failed, and a given answer spares its default", async () => {
    const failing = createWizard({ id: "a" }).step({
      fields: { name: field.text({ initialValue: () => Promise.reject(new Error("No default")) }) },
    })
    const onSubmit = vi.fn()
    await expect(unattended(failing, { onSubmit })).rejects.toThrow("No default")
    await expect(runWizard(failing, { ...typing([""]).options, onSubmit })).rejects.toThrow("No default")
    expect(onSubmit).not.toHaveBeenCalled()
    expect((await unattended(failing, { answers: { name: "x" } })).values).toEqual({ name: "x" })
  })
})
