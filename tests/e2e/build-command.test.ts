import { spawnSync } from "node:child_process"
import { cpSync, readdirSync, readFileSync, statSync } from "node:fs"
import { join } from "node:path"
import { expect, test } from "vitest"
import { root } from "../../scripts/project.js"
import { RUNTIMES } from "../support/runtimes.js"
import { QUOIN, scratchApp, scratchFolder } from "../support/scratch-app.js"

const runIn = (cwd, command, ...args) => {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, encoding: "utf8" })
  return { status, stdout, stderr }
}
const build = (cwd, ...args) => runIn(cwd, process.execPath, QUOIN, "build", ...args)

const APP = `#!/usr/bin/env tsx
import { basename } from "node:path"
import { render } from "quoin/react"
import * as React from "react"
import legacy from "./legacy.cjs"
export const mode = "act" in React ? "development" : "production"
const app = await render(<text>{[mode, basename(import.meta.filename), legacy, process.argv[2]].join()} 👍🏽</text>)
app.unmount()`
const FILES = { "app.tsx": APP, "legacy.cjs": 'module.exports = require("node:path").isAbsolute(__dirname)' }

test("the file runs alone on React's production build, under any name and beside any package.json", () => {
  const { folder } = scratchApp(FILES)
  expect(build(folder, "app.tsx", "--outfile", "out/app").stdout).toMatch(/^Wrote out\/app, \d+ kB\.\n$/)
  for (const [name, type] of [["app"], ["app.js", "module"], ["app.js", "commonjs"], ["app.mjs"], ["app.cjs"]]) {
    const target = scratchFolder(type ? { "package.json": JSON.stringify({ type }) } : {}).folder
    cpSync(join(folder, "out", "app"), join(target, name))
    expect(runIn(target, `./${name}`, "x")).toEqual({
      status: 0,
      stdout: `production,${name},true,x 👍🏽\n`,
      stderr: "",
    })
  }
  expect(runIn(folder, RUNTIMES.Bun, "out/app", "x").stdout).toBe("production,app,true,x 👍🏽\n")
})

test.each(Object.entries(RUNTIMES))("on %s, --executable makes a program that needs no Node", (_, runtime) => {
  const { folder } = scratchApp(FILES)
  const program = join(scratchFolder().folder, "app")
  expect(runIn(folder, runtime, QUOIN, "build", "app.tsx", "--executable", "--outfile", program).stderr).toBe("")
  const { stdout, stderr } = spawnSync(program, ["x"], { env: { LANG: "C.UTF-8" }, encoding: "utf8" })
  expect([stdout, stderr]).toEqual([expect.stringMatching(/^production,app[.\w]*,true,x 👍🏽\n$/), ""])
})

test("a hello app is at most 600 kB", () => {
  const { folder } = scratchFolder()
  build(folder, join(root, "tests", "fixtures", "bundles", "hello.tsx"), "--outfile", "hello")
  expect(statSync(join(folder, "hello")).size).toBeLessThanOrEqual(600_000)
})

test("a crash prints a few lines, with the names of functions and components", () => {
  const { folder } = scratchApp({
    "timer.ts": 'import "quoin/react"\nsetTimeout(function tick() { throw new Error("boom") })',
    "prop.tsx": `import { render } from "quoin/react"
      const Badge = () => <text fg="redd">a</text>
      function Panel({ children }) { return <box>{children}</box> }
      await render(<Panel><Badge /></Panel>)`,
  })
  for (const [entry, expected] of [
    ["timer.ts", /Error: boom\n.*tick/],
    ["prop.tsx", /"redd" is not a colour.*Component stack:.*at Badge.*at Panel/s],
  ]) {
    build(folder, entry, "--outfile", "out")
    const { status, stderr } = runIn(folder, "./out")
    expect([status, stderr]).toEqual([1, expect.stringMatching(expected)])
    expect(stderr.length).toBeLessThan(5000)
  }
})

test("--external leaves a package an import", () => {
  const { folder } = scratchApp(FILES)
  build(folder, "app.tsx", "--outfile", "out", "--external", "quoin", "--external", "react", "--no-minify")
  expect(statSync(join(folder, "out")).size).toBeLessThan(10_000)
  expect(runIn(folder, "./out").stdout).toContain("out,true")
})

test.each([
  [["--outfile", "out"], /Give one entry file/],
  [["nope.tsx", "--outfile", "out"], /There is no file nope.tsx/],
  [["app.tsx"], /--outfile FILE/],
  [["app.tsx", "--outfile", "legacy.cjs"], /legacy.cjs is one of the app's sources/],
  [["app.tsx", "--outfile", "out/inside"], /out\/inside cannot be written/],
  [["syntax.tsx", "--outfile", "out"], /syntax.tsx:2/],
  [["missing.ts", "--outfile", "out"], /no-such-package.*missing.ts:1/s],
  [["solid.tsx", "--outfile", "out"], /not Solid's/],
])("build %j is refused, and changes no file", (args, message) => {
  const files = {
    ...FILES,
    out: "the last build",
    "syntax.tsx": "\nconst = 1",
    "missing.ts": 'import "no-such-package"',
    "solid.tsx": "/** @jsxImportSource quoin/solid */\nconsole.log(<text />)",
  }
  const { folder } = scratchApp(files)
  expect(build(folder, ...args)).toEqual({ status: 2, stdout: "", stderr: expect.stringMatching(message) })
  const names = readdirSync(folder).filter((name) => name !== "node_modules")
  expect(Object.fromEntries(names.map((name) => [name, readFileSync(join(folder, name), "utf8")]))).toEqual(files)
})
