import { execFile } from "node:child_process"
import { mkdtempSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { promisify } from "node:util"
import { afterAll, describe, expect, test } from "vitest"
import { manifest, root } from "../../scripts/project.js"
import { Pty } from "../support/pty.js"

const QUOIN = join(root, manifest.bin.quoin)
const SERVICE = join(root, "tests/fixtures/ask/service.yaml")
const ENOUGH = ["--set", "name=api", "--set", "region=Europe", "--set", "database.host=db"]
const API = { name: "api", region: "eu", public: false, database: { host: "db", port: 5432 } }

const folder = mkdtempSync(join(tmpdir(), "quoin-ask-"))
afterAll(() => rmSync(folder, { recursive: true }))
let count = 0

function save(content, extension = "json") {
  const name = `f${++count}.${extension}`
  writeFileSync(
    join(folder, name),
    Buffer.isBuffer(content) || typeof content === "string" ? content : JSON.stringify(content, null, 1),
  )
  return name
}

function quoin(args, input = "") {
  return new Promise((resolve) => {
    const child = execFile(process.execPath, [QUOIN, ...args], { cwd: folder }, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    )
    child.stdin.end(input)
  })
}

async function answersOf(args, input?) {
  const { status, stdout, stderr } = await quoin(["ask", ...args], input)
  expect(status, stderr).toBe(0)
  return JSON.parse(stdout)
}

async function errorOf(...args) {
  const { status, stdout, stderr } = await quoin(args)
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" })
  return stderr
}

const objectOf = (properties, more = {}) => save({ type: "object", properties, ...more })

describe("without a terminal", () => {
  test("--help, --version and wrong usage", async () => {
    expect((await quoin(["--version"])).stdout).toBe(`${manifest.version}\n`)
    expect((await quoin(["ask", "--help"])).stdout).toContain("Usage: quoin ask SCHEMA")
    expect(await errorOf("aks")).toContain('Did you mean "ask"?')
    expect(await errorOf("ask", SERVICE, "--answer", "x")).toContain("--answer")
    expect(await errorOf("ask", "none.json")).toBe("quoin: none.json: There is no such file.\n")
  })

  test("a file, --set and the defaults make the document", async () => {
    const file = save(Buffer.from("\ufeffname: old\r\ntags: [b, a]\r\ncache:\r\n  host: c\r\n", "utf16le"), "yaml")
    const document = await answersOf([
      SERVICE,
      "--answers",
      file,
      ...ENOUGH,
      "--set",
      "cache.port=6379",
      "--set",
      "public=yes",
    ])
    expect(document).toEqual({ ...API, public: true, tags: ["b", "a"], cache: { host: "c", port: 6379 } })
  })

  test("every missing or wrong answer is named, with its file and line", async () => {
    const file = save("name: 1.10\nowner: nobody\ntags:\n  - a\n  - 2\n", "yaml")
    expect((await errorOf("ask", SERVICE, "--answers", file, "--set", "database.port=0")).split("\n")).toEqual([
      "quoin: Some answers are missing or wrong:",
      `  ${file}:1: name: Must be text, so put it in quotes (found 1.1)`,
      "  region: Required",
      `  ${file}:2: owner: Must be a valid email (found "nobody")`,
      "  database.host: Required",
      "  --set: database.port: Must be between 1 and 65535 (found 0)",
      `  ${file}:5: tags.1: Must be text, so put it in quotes (found 2)`,
      "",
    ])
    expect((await errorOf("ask", SERVICE)).match(/name: .*/g)).toEqual(["name: Required"])
  })

  test("with --strict a misspelt name is an error, and hides no other", async () => {
    const file = save("name: api\nregoin: eu\ncache:\n  hots: c\n", "yaml")
    const args = ["ask", SERVICE, "--strict", "--answers", file, "--set", "database.port=0", "--set", "zzz=1"]
    const slips = [
      `  ${file}:2: regoin: The schema has no such property. Did you mean "region"?`,
      `  ${file}:4: cache.hots: The schema has no such property. Did you mean "host"?`,
      "  --set: zzz: The schema has no such property",
    ]
    expect((await errorOf(...args)).split("\n")).toEqual(
      expect.arrayContaining([
        ...slips,
        "  region: Required",
        "  --set: database.port: Must be between 1 and 65535 (found 0)",
      ]),
    )
    expect((await errorOf(...args, "--plain")).split("\n").slice(1, -1)).toEqual(slips)
    expect(await errorOf("ask", SERVICE, ...ENOUGH, "--set", "zzz=1")).toContain(slips[2])
    expect(await errorOf("ask", SERVICE, "--set", "database.hots=a")).toContain(
      '--set: database.hots: The schema has no such property. Did you mean "host"?',
    )
  })

  test("nothing is made up for a boolean, a choice or a value that may be null", async () => {
    const properties = {
      a: { type: "boolean" },
      b: { enum: [1, 2] },
      c: { anyOf: [{ type: "number" }, { type: "null" }] },
      d: { const: 1 },
    }
    expect(await answersOf([objectOf(properties, { required: ["c", "d"] })])).toEqual({ c: null, d: 1 })
    expect(await errorOf("ask", objectOf(properties, { required: ["a"] }))).toContain("a: Required")
  })

  test("a property may have any name, and a value stays text", async () => {
    const names = ["a.b", "0", "", "__proto__", "100%?"]
    const schema = save(
      `{"properties": {${names.map((name) => `"${name}": {"type": "string", "default": "${name}!"}`)}, "x": {}}}`,
    )
    const { stdout } = await quoin(["ask", schema, "--set", "a.b=$(a)=b", "--set", "x=\x9b2J"])
    expect(stdout).not.toContain("\x9b")
    expect(new Map(Object.entries(JSON.parse(stdout)))).toEqual(
      new Map([...names.map((name) => [name, `${name}!`]), ["a.b", "$(a)=b"], ["x", "\x9b2J"]]),
    )
  })

  test("a wrong schema gives the line and the cause, and a remote $ref is not followed", async () => {
    expect(await errorOf("ask", objectOf({ a: { type: "text" } }))).toMatch(
      /json:5: This is not a valid schema: properties.a.type: Must be one of/,
    )
    expect(await errorOf("ask", objectOf({ a: { $ref: "https://example.invalid/a.json" } }))).toMatch(
      /json:5: .* is never fetched/,
    )
    expect(await errorOf("ask", objectOf({ a: { $ref: "#/$defs/b" } }))).toMatch(/json:5: .* leads nowhere/)
  })

  test("without --strict, a name that a file has and the schema lacks passes with a warning", async () => {
    const file = save({ a: 1, b: 2 })
    const { stdout, stderr } = await quoin(["ask", objectOf({ a: { type: "integer" } }), "--answers", file])
    expect(JSON.parse(stdout)).toEqual({ a: 1, b: 2 })
    expect(stderr).toContain(`quoin: warning: ${file}:3: b: The schema has no such property`)
  })

  test("--required asks for nothing else", async () => {
    expect(await answersOf([SERVICE, "--plain", "--required"], "api\n1\ndb\n\n")).toEqual(API)
  })

  test("answers of 14 MB pass under a heap of 512 MB", { timeout: 60_000 }, async () => {
    const rows = Array.from({ length: 330_000 }, (_, id) => ({ id, name: `row ${id}`, on: true }))
    const schema = objectOf({ rows: { uniqueItems: true, items: { properties: { id: {}, name: {}, on: {} } } } })
    const args = ["--max-old-space-size=512", QUOIN, "ask", schema, "--answers", save(JSON.stringify({ rows }))]
    const { stdout } = await promisify(execFile)(process.execPath, args, { cwd: folder, maxBuffer: 2 ** 26 })
    expect(JSON.parse(stdout).rows.length).toBe(rows.length)
  })

  test("--plain reads lines from stdin, and asks for arrays of objects", async () => {
    const item = {
      properties: { "user.name": { type: "string" }, roles: { items: { enum: ["read", "write"] } } },
      required: ["user.name"],
    }
    const schema = objectOf({ users: { items: item, minItems: 1 }, since: { type: "string", format: "date" } })
    expect(await answersOf([schema, "--plain"], "y\nada\n1,2\nn\n4 Mar 2026\n")).toEqual({
      users: [{ "user.name": "ada", roles: ["read", "write"] }],
      since: "2026-03-04",
    })
  })
})

describe("at a terminal", () => {
  const inShell = (script, ...args) =>
    new Pty(["sh", "-c", script, "sh", process.execPath, QUOIN, "ask", SERVICE, ...args], { cwd: folder })

  test.each(["", "2>/dev/null"])("it draws there while stdout is captured %s", async (redirect) => {
    const pty = inShell(`out=$("$@" ${redirect}); echo "got $? $out" | tr -d ' \\n'`)
    await pty.waitFor(/New service.*What the deploy script.*Name/s)
    pty.send("A\r")
    await pty.waitFor("Must have at least 3 characters")
    pty.send("\x15api\r\r\r\r" + "db\r\r" + "\r\r")
    await pty.waitFor("Review")
    pty.send("\r")
    await pty.exited
    expect(pty.history().join("")).toContain(`got0${JSON.stringify(API)}`)
    expect(pty.changedModes()).toEqual([])
  })

  test("Ctrl+C gives 130 and no output, and the draft is offered next time", async () => {
    const args = ["--draft", "draft.json", ...ENOUGH]
    const first = inShell('out=$("$@"); echo "got $? [$out]"', ...args)
    await first.waitFor("Owner")
    first.send("ada@example.com\x03")
    await first.waitFor(/saved for next time.*got 130 \[\]/s)
    const second = inShell('"$@"', ...args)
    await second.waitFor("Continue where you left off?")
    second.send("\r")
    await second.waitFor("› ada@example.com")
  })
})
