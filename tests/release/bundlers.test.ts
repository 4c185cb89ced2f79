// Each bundle is made with no settings but the format, and runs alone in a folder far from any node_modules.
import { chmodSync, cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { dirname, join } from "node:path"
import jpeg from "jpeg-js"
import { PNG } from "pngjs"
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest"
import { root } from "../../scripts/project.js"
import { run } from "../support/consumer.js"
import { Pty } from "../support/pty.js"
import { RUNTIMES } from "../support/runtimes.js"
import { tool } from "./install-tools.js"

const scratch = mkdtempSync(join(tmpdir(), "quoin-bundles-"))
afterAll(() => rmSync(scratch, { recursive: true }))

const fixture = (name) => join(root, "tests", "fixtures", "bundles", `${name}.tsx`)
const PRODUCTION = '--define:process.env.NODE_ENV="production"'
const esbuild = (entry, file, ...flags) =>
  run(root, tool("esbuild"), entry, "--bundle", "--platform=node", `--outfile=${file}`, ...flags)

/** Each bundles an entry into a folder, and returns the command that runs it. */
const BUNDLERS = {
  async "esbuild, as an ES module"(entry, folder) {
    await esbuild(entry, join(folder, "app.mjs"), "--format=esm")
    return [process.execPath, "app.mjs"]
  },
  async "esbuild, as minified CommonJS"(entry, folder) {
    await esbuild(entry, join(folder, "app.cjs"), "--minify")
    return [process.execPath, "app.cjs"]
  },
  async "rolldown, minified, on a newer Node"(entry, folder) {
    const rolldown = join(root, "node_modules", ".bin", "rolldown")
    await run(root, rolldown, entry, "--platform=node", "--minify", `--dir=${folder}`, "--entryFileNames=app.mjs")
    writeFileSync(join(folder, "package.json"), '{ "type": "module" }')
    return [RUNTIMES["a newer Node"], "app.mjs"]
  },
  async "bun build, on Node"(entry, folder) {
    await run(root, RUNTIMES.Bun, "build", entry, "--target=node", `--outfile=${join(folder, "app.mjs")}`)
    return [process.execPath, "app.mjs"]
  },
  async "bun build --compile, for production"(entry, folder) {
    await run(folder, RUNTIMES.Bun, "build", entry, "--compile", "--production", "--outfile=app")
    return [join(folder, "app")]
  },
  async "Node's single executable"(entry, folder) {
    await esbuild(entry, join(folder, "main.js"), "--minify", PRODUCTION)
    const config = { main: "main.js", output: "blob", disableExperimentalSEAWarning: true }
    writeFileSync(join(folder, "sea.json"), JSON.stringify(config))
    await run(folder, process.execPath, "--experimental-sea-config", "sea.json")
    cpSync(process.execPath, join(folder, "app"), { dereference: true })
    chmodSync(join(folder, "app"), 0o755)
    const fuse = ["--sentinel-fuse", "NODE_SEA_FUSE_fce680ab2cc467b6e072b8b5df1996b2"]
    await run(folder, join(root, "node_modules", ".bin", "postject"), "app", "NODE_SEA_BLOB", "blob", ...fuse)
    rmSync(join(folder, "main.js"))
    return [join(folder, "app")]
  },
}

const counter = (label) => `
import { TextField } from "quoin/forms"
import { Spinner, useKeyboard } from "quoin/react"
import React, { useState } from "react"
export default {
  id: "counter",
  slots: {
    main() {
      const [count, setCount] = useState<number>(0)
      useKeyboard(() => setCount(count + 1))
      return <><text>${label} {count} {typeof Spinner} {typeof React.use}</text><TextField name="a" label="Field" /></>
    },
  },
}`

describe.each(Object.entries(BUNDLERS))("%s", (_, bundle) => {
  let folder: string
  let command: string[]
  const start = (...args) => new Pty([...command, ...args], { cwd: folder, width: 200, env: { NODE_ENV: undefined } })
  const save = (name, content) => {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), content)
  }

  beforeAll(async () => {
    folder = mkdtempSync(join(scratch, "app-"))
    command = await bundle(fixture("everything"), folder)
    return () => rmSync(folder, { recursive: true })
  }, 120_000)

  test("an emoji is one glyph, and a select filters", async () => {
    const pty = start("form")
    await pty.waitFor("Mood")
    pty.send("a👍🏽\x7fb👍🏽")
    await pty.waitFor("ab👍🏽")
    pty.send("\t ")
    await pty.waitFor("Apple")
    pty.send("chy")
    await pty.waitFor(() => !pty.rows().join().includes("Apple"))
    expect(pty.rows().join()).toContain("Cherry")
  })

  test("code is coloured, and images are decoded", async () => {
    const pixels = { width: 4, height: 4, data: Buffer.alloc(64, Buffer.from([255, 0, 0, 255])) }
    save("red.png", PNG.sync.write(Object.assign(new PNG(pixels), pixels)))
    save("red.jpg", jpeg.encode(pixels).data)
    const pty = start("content", "red")
    const colorsOf = (text) => {
      const y = pty.rows().findIndex((row) => row.includes(text))
      const line = pty.emulator.buffer.active.getLine(y)
      return new Set(Array.from(text, (_, x) => line?.getCell(pty.rows()[y].indexOf(text) + x)?.getFgColor()))
    }
    await pty.waitFor(() => colorsOf("const a").size > 1 && colorsOf("import b").size > 1)
    await pty.waitFor(() => !/no (PNG|JPEG)/.test(pty.rows().join()))
  })

  test("a wizard reads YAML, and keeps a draft", async () => {
    save("answers.yaml", "name: Ada\n")
    const pty = start("wizard", "answers.yaml")
    await pty.waitFor("City")
    pty.send("Oslo")
    await vi.waitFor(() => expect(readFileSync(join(folder, "draft.json"), "utf8")).toContain("Oslo"), 20_000)
    pty.send("\r")
    await pty.waitFor('"values":{"name":"Ada","city":"Oslo"}')
    expect(existsSync(join(folder, "draft.json"))).toBe(false)
  })

  test("TSX plugins get the app's React and Quoin, and follow a save", async () => {
    save("plugins/_imported.tsx", 'export default { id: "imported", slots: { main: () => <text>Imported</text> } }')
    save("plugins/broken.tsx", "\nconst = 1")
    save("plugins/counter.tsx", counter("Count"))
    const pty = start("plugins", join(folder, "plugins"))
    await pty.waitFor(/broken.tsx:2: .*Imported\nCount 0 function function\n.*Field/s)
    pty.send("x")
    await pty.waitFor("Count 1")
    save("plugins/counter.tsx", counter("Saved"))
    await pty.waitFor("Saved 0")
  })

  test("the other entry points work, and sound says why it cannot", async () => {
    save("keys.json", '{ "version": 1, /* none */ "bindings": {} }')
    const pty = start("rest", "keys.json")
    expect({ ...(await pty.exited), history: pty.history() }).toEqual({
      status: 0,
      signal: 0,
      history: [
        "Ink 👍🏽",
        "Tested <svg",
        "0 problems",
        "Solid",
        expect.stringContaining("cannot be in a bundle"),
        expect.stringContaining("cannot be in a bundle"),
        "Ink is live",
      ],
    })
  })
})

describe("minified for production", () => {
  const bundled = async (name) => {
    await esbuild(fixture(name), join(scratch, `${name}.cjs`), "--minify", PRODUCTION)
    return readFileSync(join(scratch, `${name}.cjs`))
  }

  test("a hello app is at most 600 kB, and holds no other entry point and no plugin compiler", async () => {
    const hello = await bundled("hello")
    expect(hello.length).toBeLessThanOrEqual(600_000)
    const marks = ["quoin-wizard-draft", "tree-sitter", "quoin/ink", "cannot be in a bundle", "quoin-host:"]
    expect(marks.filter((mark) => hello.includes(mark))).toEqual([])
    const everything = await bundled("everything")
    expect(marks.filter((mark) => everything.includes(mark))).toEqual(marks)
    expect((await run(scratch, process.execPath, "hello.cjs")).stdout).toBe("Hello\n")
  })

  test("an app with Markdown and code is at most 5 MB", async () => {
    expect((await bundled("markdown")).length).toBeLessThanOrEqual(5_000_000)
  })
})

test.each(Object.entries(RUNTIMES))(
  "on %s, a CommonJS package gets the React and Quoin of a bundle",
  async (_, runtime) => {
    const folder = mkdtempSync(join(scratch, "host-"))
    const plugin = join(folder, "plugins", "package")
    await esbuild(join(root, "tests/fixtures/plugins/host.tsx"), join(folder, "host.mjs"), "--format=esm")
    mkdirSync(join(plugin, "node_modules"), { recursive: true })
    writeFileSync(join(plugin, "package.json"), '{ "main": "main.js" }')
    writeFileSync(join(plugin, "main.js"), 'module.exports = { id: "a", slots: { main: require("width") } }')
    writeFileSync(
      join(plugin, "node_modules", "width.js"),
      'module.exports = () => require("react").useState(require("quoin/react").useRenderer().width)[0]',
    )
    const pty = new Pty([runtime, "host.mjs", join(folder, "plugins")], { cwd: folder, width: 200 })
    await pty.exited
    expect(pty.history()).toEqual(["200"])
  },
)

test.each(Object.entries(RUNTIMES))("on %s, a plugin is told which entry point a bundle lacks", async (_, runtime) => {
  const folder = mkdtempSync(join(scratch, "host-"))
  await esbuild(join(root, "tests/fixtures/plugins/host.tsx"), join(folder, "host.mjs"), "--format=esm")
  mkdirSync(join(folder, "plugins"))
  writeFileSync(join(folder, "plugins", "counter.tsx"), counter("Count"))
  const pty = new Pty([runtime, "host.mjs", join(folder, "plugins")], { cwd: folder, width: 200 })
  await pty.exited
  expect(pty.history()).toEqual([
    `! counter.tsx: counter.tsx:2: Cannot find module 'quoin/forms' in this app's bundle. To share it, the app must import "quoin/forms".`,
  ])
})
