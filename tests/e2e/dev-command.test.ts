import { once } from "node:events"
import { cpSync, readFileSync, renameSync } from "node:fs"
import { createRequire } from "node:module"
import { join } from "node:path"
import { describe, expect, onTestFinished, test, vi } from "vitest"
import { root } from "../../scripts/project.js"
import { Pty } from "../support/pty.js"
import { RUNTIMES } from "../support/runtimes.js"
import { QUOIN, scratchApp } from "../support/scratch-app.js"

function develop(runtime, files, { args = [], env = {}, entry = "main.tsx" } = {}) {
  const { folder, save } = scratchApp(files)
  const edit = (name, from, to) => {
    const text = readFileSync(join(folder, name), "utf8")
    expect(text).toContain(from)
    save(name, text.replace(from, to))
  }
  const start = () =>
    new Pty([runtime, QUOIN, "dev", entry, ...args], { cwd: folder, env, width: 100, underShell: true })
  return { folder, save, edit, start }
}

const MAIN = `import { render } from "quoin/react"
import { App } from "./app.js"
console.log("started")
const app = await render(<App title="Title" />)
await app.waitUntilExit()
console.log("ended with", process.argv.slice(2).join())
`
const APP = `import { createContext, memo, use, useEffect, useState } from "react"
import { shout } from "./words"
import data from "./data.json"
const Prefix = createContext("row")
const Rows = memo(() => {
  useEffect(() => console.log("rows mounted"), [])
  return Array.from({ length: 50 }, (_, row) => <text key={row}>{use(Prefix)} {row}</text>)
})
export function App({ title }: { title: string }) {
  const [count, setCount] = useState(0)
  return (
    <Prefix value="line">
      <text>{shout(title)} {data.unit} {count} é👍🏽</text>
      <input focused onSubmit={() => setCount(count + 1)} />
      <input />
      <scrollbox height={3}><Rows /></scrollbox>
    </Prefix>
  )
}
`
const FILES = {
  "main.tsx": MAIN,
  "app.tsx": APP,
  "words.ts": "export const shout = (text: string) => text.toUpperCase()",
  "data.json": '{ "unit": "apples" }',
}

describe.each([
  ["Node", RUNTIMES["this Node"]],
  ["Bun", RUNTIMES.Bun],
])("on %s", (_, runtime) => {
  test("a save keeps state, focus, scroll and typed text, and runs nothing twice", async () => {
    const { edit, save, start, folder } = develop(runtime, FILES, { args: ["--", "--help", "b"] })
    const pty = start()
    await pty.waitFor("TITLE apples 0 é👍🏽")
    pty.send("one\r\ttwo\x1b[<65;3;5M")
    await pty.waitFor(/apples 1 é👍🏽\none\ntwo\nline 3/)

    edit("app.tsx", "{count} ", "count {count} ")
    await pty.waitFor("TITLE apples count 1")
    edit("main.tsx", "Title", "Entry")
    await pty.waitFor("ENTRY apples count 1")
    edit("data.json", "apples", "pears")
    await pty.waitFor("ENTRY pears count 1")
    save(".words.tmp", 'export { shout } from "./new/shout.js"')
    renameSync(join(folder, ".words.tmp"), join(folder, "words.ts"))
    await pty.waitFor(/Could not resolve.*words.ts:1/s)
    save("new/shout.ts", "export const shout = (text: string) => text.toLowerCase()")
    await pty.waitFor("entry pears count 1")
    pty.send("!")
    await pty.waitFor(/count 1 é👍🏽\none\ntwo!\nline 3/)

    pty.send("\x03")
    const { status, sttyBefore, sttyAfter } = await pty.aftermath()
    expect([status, sttyAfter, pty.changedModes()]).toEqual([0, sttyBefore, []])
    expect(pty.history()).toEqual(["started", "rows mounted", "ended with --help,b"])
  })

  test("an error shows its file and line, and the next good save recovers", async () => {
    const { edit, start } = develop(runtime, FILES)
    const pty = start()
    await pty.waitFor("TITLE")
    pty.send("kept\r")
    await pty.waitFor("apples 1")
    const recover = async (from, to, expected) => {
      edit("app.tsx", from, to)
      await pty.waitFor(() => !pty.rows().join().includes("Error") && pty.rows().join("\n").includes(expected))
    }

    edit("app.tsx", "useState(0)", "useState(0))")
    await pty.waitFor(/apples 1.*Error.*app.tsx:10/s)
    await recover("(0))", "(0)", "apples 1 é👍🏽\nkept")

    edit("app.tsx", "setCount(count + 1)", "count.nope()")
    edit("app.tsx", "{count} ", "{count}? ")
    await pty.waitFor("1?")
    pty.send("\r")
    await pty.waitFor(/TypeError.*app.tsx:14/s)
    pty.send("\x1b")
    await pty.waitFor(() => !pty.rows().join().includes("Error"))

    edit("app.tsx", "data.unit", "data.a.b")
    await pty.waitFor(/TypeError.*app.tsx:13 in App/s)
    await recover("data.a.b", "data.unit", "TITLE apples 0")

    edit("app.tsx", "height={3}", 'backgroundColor="redd"')
    await pty.waitFor(/"redd" is not a colour.*app.tsx:\d+ in App/s)
    await recover('backgroundColor="redd"', "height={3}", "TITLE apples 0")

    edit("app.tsx", 'createContext("row")', "createContext(nope)")
    await pty.waitFor(/ReferenceError.*app.tsx:4/s)
    await recover("(nope)", '("row")', "TITLE apples 0")
  })

  test("it waits out an error at the start and a crash, and restarts for a change to the start", async () => {
    const { edit, start } = develop(runtime, { ...FILES, "main.tsx": MAIN.replace('"started")', '"started"') })
    const pty = start()
    await pty.waitFor(/main.tsx:4.*Waiting for a save/s)
    edit("main.tsx", '"started"', "nope)")
    await pty.waitFor(/main.tsx:3.*status 1. Waiting for a save/s)
    edit("main.tsx", "nope", '"started"')
    await pty.waitFor("TITLE apples 0")
    pty.send("\r")
    await pty.waitFor("apples 1")
    edit("main.tsx", "/>)", "/>, { useAlternateScreen: false })")
    await pty.waitFor(() => pty.history().includes("TITLE apples 0 é👍🏽"))
    edit("app.tsx", 'console.log("rows mounted")', "void setTimeout(() => late())")
    await pty.waitFor(/late.*app.tsx:6.*status 1. Waiting for a save/s)
    expect(pty.changedModes()).toEqual([])
    edit("app.tsx", "late()", "0")
    await pty.waitFor(() => pty.changedModes().length > 0)
    pty.kill("SIGTERM")
    const { status, sttyBefore, sttyAfter } = await pty.aftermath()
    expect([status, sttyAfter, pty.changedModes()]).toEqual([143, sttyBefore, []])
  })

  test("--devtools shows the tree to React DevTools, which can set a state", async () => {
    const { Server } = createRequire(join(root, "node_modules", "react-devtools-core", "package.json"))("ws")
    const server = new Server({ port: 0, host: "localhost" })
    onTestFinished(() => server.close())
    await once(server, "listening")
    const operations = []
    server.on("connection", (socket) =>
      socket.on("message", (text) => {
        const { event, payload } = JSON.parse(text)
        if (event === "operations") operations.push(payload)
      }),
    )
    const env = { REACT_DEVTOOLS_PORT: String(server.address().port) }
    const { edit, start } = develop(runtime, FILES, { args: ["--devtools"], env })
    const pty = start()
    await pty.waitFor("apples 0")
    // The names of components are in a table of code points.
    const names = () => String.fromCodePoint(...operations.flat().filter((code) => code > 32 && code < 127))
    await vi.waitFor(() => expect(names()).toContain("App"), 20_000)

    const [socket] = server.clients
    const [[rendererID]] = operations
    const inspected = new Promise((resolve) =>
      socket.on("message", (text) => {
        const { event, payload } = JSON.parse(text)
        if (event === "inspectedElement" && payload.value?.props?.data?.title) resolve(payload.id)
      }),
    )
    const send = (event, payload) => socket.send(JSON.stringify({ event, payload: { rendererID, ...payload } }))
    for (let id = 1; id < 12; id++) send("inspectElement", { id, requestID: id, path: null, forceFullData: true })
    send("overrideValueAtPath", { id: await inspected, type: "hooks", hookID: 0, path: [], value: 42 })
    await pty.waitFor("apples 42")
    edit("data.json", "apples", "pears")
    await pty.waitFor("pears 42")

    // The window is closed, and opened again.
    operations.length = 0
    socket.close()
    await vi.waitFor(() => expect(names()).toContain("App"), 20_000)
    pty.send("\x03")
    expect((await pty.aftermath()).status).toBe(0)
  })
})

test("the gallery keeps its page through a save", async () => {
  const { folder, edit, start } = develop(process.execPath, {}, { entry: "index.tsx" })
  cpSync(join(root, "examples", "gallery"), folder, { recursive: true })
  const pty = start()
  await pty.waitFor("Inputs")
  pty.send("\x1b[C\x1b[C\x1b[C")
  await pty.waitFor("Mercury")
  edit("planets.tsx", "Mercury", "Hermes")
  await pty.waitFor("Hermes")
  edit("index.tsx", '"Gallery"', '"Museum"')
  await pty.waitFor(/Museum.*Hermes/s)
})

test("an Ink app in JavaScript, imported late, is refreshed and outlives an error", async () => {
  const app = `import { render, Text, useInput } from "quoin/ink"
import { useState } from "react"
const App = () => {
  const [keys, setKeys] = useState("")
  useInput((input) => setKeys(keys + input))
  return <Text>{App.name} has [{keys}] in {import.meta.url.split("/").at(-1)}</Text>
}
await render(<App />).waitUntilExit()`
  const { edit, start } = develop(
    process.execPath,
    { "cli.js": '#!/usr/bin/env node\nawait import("./app.js")', "app.js": app },
    { entry: "cli.js" },
  )
  const pty = start()
  await pty.waitFor("App has [] in app.js")
  await vi.waitFor(() => expect(pty.changedModes()).toContain("?25l"))
  pty.send("x")
  await pty.waitFor("[x]")
  edit("app.js", " has ", " got ")
  await pty.waitFor("App got [x]")
  edit("app.js", "{keys}", "{keys.a.b}")
  await pty.waitFor(/app.js:6.*Waiting for a save/s)
  edit("app.js", "[{keys.a.b}]", "well")
  await pty.waitFor("App got well")
})

test("classes, enums, overloads, aliases and a lazy page are kept or renewed, and a store keeps its data", async () => {
  const { edit, start } = develop(process.execPath, {
    "tsconfig.json": '{ "compilerOptions": { "jsx": "preserve", "paths": { "@/*": ["./*"] } } }',
    "store.ts": `export enum Kind { A = "a" }
      export const [keys] = [[] as string[]]
      export default class Label { static text = "one" }`,
    "page.tsx": `import { useKeyboard } from "quoin/react"
      import { useState } from "react"
      import { keys } from "@/store"
      export default function () {
        const [count, setCount] = useState(0)
        useKeyboard((key) => setCount(keys.push(key.name)))
        return <text>page {count} {keys.join("")}</text>
      }`,
    "main.tsx": `"use strict"
      import { render } from "quoin/react"
      import { lazy, Suspense } from "react"
      import Label, { Kind } from "@/store"
      const Page = lazy(() => import("./page"))
      function mark(text: string): string
      function mark(text: string) { return text + "!" }
      const App = () => <><text>{mark(Label.text)} {Kind.A}</text><Suspense><Page /></Suspense></>
      async function main() { await render(<App />) }
      main() // The last line has no end.`,
  })
  const pty = start()
  await pty.waitFor("one! a\npage 0")
  pty.send("xy")
  await pty.waitFor("page 2 xy")
  edit("page.tsx", ">page", ">late")
  await pty.waitFor("one! a\nlate 2 xy")
  edit("store.ts", '"one"', '"two"')
  await pty.waitFor("two! a\nlate 2 xy")
  edit("store.ts", '"a"', '"b"')
  edit("main.tsx", '"!"', '"?"')
  await pty.waitFor("two? b\nlate 2 xy")
})
