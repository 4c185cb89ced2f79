import { mkdirSync, mkdtempSync, realpathSync, renameSync, rmSync, symlinkSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { dirname, join } from "node:path"
import { describe, expect, onTestFinished, test } from "vitest"
import { compileApp } from "../../scripts/compile-app.js"
import { Pty } from "../support/pty.js"
import { RUNTIMES } from "../support/runtimes.js"

const HOST = compileApp("tests/fixtures/plugins/host.tsx")

/** A folder far from any node_modules. */
function folderOf(files) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "quoin plugins #")))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const save = (name, text) => {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), text)
  }
  for (const [name, text] of Object.entries(files)) save(name, text)
  return { folder, save }
}

const showing = (id, node, top = "") => `${top}\nexport default { id: "${id}", slots: { main: () => ${node} } }`

const COUNTER = `
import { useKeyboard } from "quoin/react"
import { useState } from "react"
enum Step { One = 1 }
export default {
  id: "counter",
  slots: {
    main(_context: object, { user }: { user: string }) {
      const [count, setCount] = useState<number>(0)
      useKeyboard(() => setCount(count + Step.One))
      return <text>{user} pressed <b>{count}</b></text>
    },
  },
}`

describe.each(Object.entries(RUNTIMES))("on %s", (_, runtime) => {
  const start = (...args) => new Pty([runtime, HOST, ...args], { width: 160 })
  const output = async (...args) => {
    const pty = start(...args)
    expect({ ...(await pty.exited), history: pty.history() }).toMatchObject({ status: 0 })
    return pty.history()
  }

  test("TS, TSX and JS plugins load in the order of their names, and share the host's React and Quoin", async () => {
    const { folder } = folderOf({
      "a.tsx": COUNTER,
      "b.ts": showing("b", "same(word)", 'import { word } from "./_shared"\nconst same = <T>(value: T) => value'),
      "c.jsx": `\ufeff${showing("c", "<text>jsx</text>").replaceAll("\n", "\r\n")}`,
      "d.js": showing("d", 'React.createElement("text", null, "js")', 'import React from "react"'),
      "e/index.ts": showing("e", "part", 'import { part } from "./parts/one.js"'),
      "e/parts/one.tsx": "export const part = <text>nested</text>",
      "_shared.ts": 'export const word: string = "shared"',
      "types.d.ts": "export type A = 1",
      "a.test.ts": "throw 1",
      ".hidden.ts": "throw 1",
      "notes.md": "# Notes",
    })
    const elsewhere = folderOf({ "index.tsx": showing("f", '"linked"') })
    symlinkSync(elsewhere.folder, join(folder, "f"))
    symlinkSync(join(folder, "nowhere"), join(folder, "g.ts"))
    expect(await output(folder)).toEqual(["Ada pressed 0", "shared", "jsx", "js", "nested", "linked"])
  })

  test("a broken file is reported with its name and line, and the rest load", async () => {
    const { folder } = folderOf({
      "a.tsx": "const fine = 1\nexport default <text\n= />",
      "b.ts": 'const fine: number = 1\n\nthrow new Error("boom")',
      "c.ts": '\nimport missing from "./nope"\nmissing()',
      "d.ts": '\n\nimport { zip } from "quoin/react"\nzip()',
      "e.ts": "let twice = 1\nlet twice = 2\nexport default twice",
      "f/index.ts": 'import "./part"',
      "f/part.ts": "\n\n\nconst = 1",
      "g.ts": "export const other = 1",
      "h.ts": "export default { slots: {} }",
      "i.ts": showing("good", '"good"'),
      "j.ts": showing("good", '"twin"'),
    })
    expect(await output(folder)).toEqual([
      "good",
      expect.stringMatching(/^! a.tsx: a.tsx:3: /),
      "! b.ts: b.ts:3: boom",
      expect.stringMatching(/^! c.ts: c.ts:2: Cannot find module '.*nope'$/),
      expect.stringMatching(/^! d.ts: d.ts:3: .*'zip'/),
      expect.stringMatching(/^! e.ts: e.ts:2: .*twice.* has already been declared/),
      expect.stringMatching(/^! f: f\/part.ts:4: /),
      expect.stringMatching(/^! g.ts: g.ts: It has no default export/),
      expect.stringMatching(/^! h.ts: h.ts: A plugin must be an object with an id/),
      '! j.ts: j.ts: A plugin with the id "good" is already registered.',
    ])
  })

  test("with runtime-plugin-support, import() loads a TSX file", async () => {
    const { folder } = folderOf({ "counter.tsx": COUNTER })
    expect(await output(join(folder, "counter.tsx"), "import")).toEqual(["Ada pressed 0"])
  })

  test("CommonJS and packages load, and their dependencies get the host's React and Quoin", async () => {
    const common = (id, node) => `{ id: "${id}", slots: { main: () => ${node} } }`
    const { folder } = folderOf({
      "a.cjs": `const { TextField } = require("quoin/forms")\nmodule.exports = ${common("a", "typeof TextField")}`,
      "b.js": `Object.defineProperty(exports, "__esModule", { value: true })\nexports.default = ${common("b", '"compiled"')}`,
      "c/package.json": '{ "type": "module", "exports": { ".": { "types": "./x.d.ts", "import": "./dist/main.js" } } }',
      "c/dist/main.js": showing("c", "useWord()", 'import { useWord } from "word"'),
      "c/node_modules/word/index.js": `const { useRenderer } = require("quoin/react")
        exports.useWord = () => require("react").useState("width " + useRenderer().width)[0]`,
      "c/node_modules/react/index.js": 'throw new Error("the wrong React")',
      "d/package.json": '{ "main": "lib/plugin" }',
      "d/lib/plugin.js": `module.exports = ${common("d", 'require("./word")')}`,
      "d/lib/word.js": 'module.exports = "main"',
      "e/package.json": '{ "main": "dist/index.js" }',
      "f.ts": "export default { id: 'f', slots: { mian: () => 'lost' } }",
    })
    expect(await output(folder)).toEqual([
      "function",
      "compiled",
      "width 160",
      "main",
      expect.stringMatching(/^! e: e\/package.json: Its entry, "dist\/index.js", does not exist/),
      '! f: Plugin "f" fills "mian", which is no slot. Did you mean "main"?',
    ])
  })

  test("one plugin loads by the name of its package, or by its path", async () => {
    const { folder } = folderOf({
      "node_modules/@me/plugin/package.json": '{ "exports": { ".": "./src/main.tsx", "./extra": "./extra.cjs" } }',
      "node_modules/@me/plugin/src/main.tsx": showing("a", "<text>package</text>"),
      "node_modules/@me/plugin/extra.cjs": 'module.exports = { id: "b", slots: { main: () => "extra" } }',
      "one.ts": showing("c", '"file"'),
    })
    expect(await output(folder, "@me/plugin", "@me/plugin/extra", "./one.ts", "absent")).toEqual([
      "package",
      "extra",
      "file",
      expect.stringMatching(/^! absent: absent: There is no such file or folder, and no such package/),
    ])
  })

  test("a slow plugin shows as loading while the others run, and then takes its place by name", async () => {
    const wait = `import { existsSync } from "node:fs"
      while (!existsSync(new URL("go", import.meta.url))) await new Promise((resolve) => setTimeout(resolve, 20))`
    const { folder, save } = folderOf({
      "a.ts": showing("a", '"slow"', wait),
      "b.cjs": 'module.exports = { id: "b", slots: { main: () => "quick" } }',
    })
    const pty = start(folder, "watch")
    await pty.waitFor("quick\na.ts is loading")
    save("b.cjs", 'module.exports = { id: "b", slots: { main: () => "saved" } }')
    await pty.waitFor("saved\na.ts is loading")
    save("go", "")
    await pty.waitFor(/^slow\nsaved\s*$/)
    pty.send("\x03")
    await pty.exited
  })

  test("a save is swapped in, a broken one keeps the last good version, and the others keep their state", async () => {
    const { folder, save } = folderOf({
      "a/index.ts": showing("a", "word", 'import { word } from "./word"'),
      "a/word.ts": 'export const word = "one"',
      "b.tsx": COUNTER,
    })
    const pty = start(folder, "watch")
    await pty.waitFor("one\nAda pressed 0")
    pty.send("x")
    await pty.waitFor("Ada pressed 1")

    save("a/word.ts", 'export const word = "two"')
    await pty.waitFor("two\nAda pressed 1")
    save("a/word.ts", "\nexport const = 3")
    await pty.waitFor("two\nAda pressed 1\n! a: a/word.ts:2: ")
    save("a/.word.tmp", 'export const word = "three"')
    renameSync(join(folder, "a/.word.tmp"), join(folder, "a/word.ts"))
    await pty.waitFor("three\nAda pressed 1")
    save("a/index.ts", 'export default { id: "a", setup() { throw new Error("no start") } }')
    await pty.waitFor(/^three\nAda pressed 1\n.*! a: no start/s)

    save("c/index.tsx", showing("c", "<text>new</text>"))
    await pty.waitFor("three\nAda pressed 1\nnew")
    rmSync(join(folder, "a"), { recursive: true })
    await pty.waitFor(/^Ada pressed 1\nnew/)
    pty.send("\x03")
    expect((await pty.exited).signal).toBe(0)
  })
})

test("a missing folder is an error that names it", async () => {
  const pty = new Pty([process.execPath, HOST, "/no/such/plugins"])
  expect((await pty.exited).status).toBe(1)
  expect(pty.history().join("\n")).toContain("/no/such/plugins: There is no such folder.")
})
