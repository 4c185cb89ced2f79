// Other people's package managers, runtimes and test runners, each on the packed file.
import { execFileSync } from "node:child_process"
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { afterAll, beforeAll, describe, expect, test } from "vitest"
import { manifest, root } from "../../scripts/project.js"
import { packTarball, run } from "../support/consumer.js"
import { Pty } from "../support/pty.js"
import { RUNTIMES } from "../support/runtimes.js"
import { scratchFolder } from "../support/scratch-app.js"
import { tool } from "./install-tools.js"

const INSTALL_LIMIT_MS = 300_000
const NPM_INSTALL = ["npm", "install", "--prefer-offline", "--no-audit", "--no-fund"] as const
const README_APP = /^```tsx\n(.*?)^```/ms.exec(readFileSync(join(root, "README.md"), "utf8"))[1]
const { rolldown, react } = manifest.devDependencies

const scratch = mkdtempSync(join(tmpdir(), "quoin-installers-"))
let tarball: string
beforeAll(async () => {
  tarball = await packTarball(join(scratch, "quoin"))
}, INSTALL_LIMIT_MS)
afterAll(() => rmSync(scratch, { recursive: true }), INSTALL_LIMIT_MS)

/** A project with the README's app, which depends on the packed file. */
function project(name, dependencies) {
  const folder = join(scratch, name)
  const compilerOptions = { jsx: "react-jsx", jsxImportSource: "quoin/react" }
  mkdirSync(folder)
  cpSync(tarball, join(folder, "quoin.tgz"))
  writeFileSync(join(folder, "app.tsx"), README_APP)
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions }))
  const all = { quoin: "file:./quoin.tgz", react, ...dependencies }
  writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true, type: "module", dependencies: all }))
  return folder
}

async function submitsTheForm(cwd, ...command) {
  const pty = new Pty(command, { cwd, env: { NODE_ENV: undefined, NO_COLOR: "1" } })
  await pty.waitFor("Email")
  pty.send("ada@example.com\r")
  await pty.waitFor(/email: .ada@example.com.,\s+plan: .Free./)
  expect([await pty.exited, pty.changedModes()]).toEqual([{ status: 0, signal: 0 }, []])
}

describe("the README's app is installed and run by", { timeout: INSTALL_LIMIT_MS }, () => {
  test("pnpm", async () => {
    const folder = project("pnpm", { rolldown })
    await run(folder, tool("pnpm"), "install", "--prefer-offline")
    await submitsTheForm(folder, tool("pnpm"), "exec", "quoin", "dev", "app.tsx")
  })

  test("Yarn, with Plug'n'Play", async () => {
    const folder = project("yarn", { rolldown })
    writeFileSync(join(folder, "yarn.lock"), "")
    writeFileSync(join(folder, ".yarnrc.yml"), "enableTelemetry: false\nenableImmutableInstalls: false\n")
    await run(folder, tool("yarn"), "install")
    expect(existsSync(join(folder, ".pnp.cjs"))).toBe(true)
    await submitsTheForm(folder, tool("yarn"), "quoin", "dev", "app.tsx")
    await run(folder, tool("yarn"), "quoin", "build", "app.tsx", "--outfile", "app")
    await submitsTheForm(folder, join(folder, "app"))
  })

  test("Bun", async () => {
    const folder = project("bun")
    await run(folder, RUNTIMES.Bun, "install")
    await submitsTheForm(folder, RUNTIMES.Bun, "app.tsx")
  })

  // Deno takes no tarball as a dependency. Without `--quiet`, its progress bar can erase what the app has printed.
  test("Deno, from the unpacked file", async () => {
    const folder = project("deno", { quoin: manifest.version })
    execFileSync("tar", ["xzf", "quoin.tgz"], { cwd: folder })
    writeFileSync(join(folder, "deno.json"), JSON.stringify({ links: ["./package"], nodeModulesDir: "auto" }))
    await run(folder, tool("deno"), "install")
    await submitsTheForm(folder, "env", "DENO_NO_UPDATE_CHECK=1", tool("deno"), "run", "--quiet", "-A", "app.tsx")
  })
})

describe("installed by npm beside React 19.2, with no optional peer", () => {
  let folder: string
  const quoin = (...args) => run(folder, process.execPath, join("node_modules", "quoin", manifest.bin.quoin), ...args)
  const compile = (name, ...flags) =>
    run(folder, tool("esbuild"), name, "--platform=node", "--log-level=error", ...flags)

  beforeAll(async () => {
    folder = project("npm", { react: "19.2" })
    await run(folder, ...NPM_INSTALL)
  }, INSTALL_LIMIT_MS)

  test("the README's app runs, also bundled with no settings", async () => {
    await compile("app.tsx", "--outfile=app.js")
    await submitsTheForm(folder, process.execPath, "app.js")
    const { folder: empty } = scratchFolder()
    await compile("app.tsx", "--bundle", `--outfile=${join(empty, "app.js")}`)
    await submitsTheForm(empty, process.execPath, "app.js")
  })

  test.each(["development", "production"])("transitions, actions and Suspense work on the %s build", async (mode) => {
    cpSync(join(root, "tests", "fixtures", "concurrent-react.tsx"), join(folder, "concurrent.tsx"))
    await compile("concurrent.tsx", "--outfile=concurrent.js")
    expect(await run(folder, "env", `NODE_ENV=${mode}`, process.execPath, "concurrent.js")).toEqual({
      stdout: expect.stringMatching(/^19\.2\.\d+ moved saved lazy shown\n$/),
      stderr: "",
    })
  })

  test("no bundler and no types came along, and each command says what to install", async () => {
    expect(["rolldown", "postject", "@types"].filter((name) => existsSync(join(folder, "node_modules", name)))).toEqual(
      [],
    )
    for (const args of [["dev"], ["build", "--outfile", "out"]]) {
      await expect(quoin(...args, "app.tsx")).rejects.toThrow(
        `quoin ${args[0]} needs rolldown, which is not installed. Install it with: npm install --save-dev rolldown`,
      )
    }
  })

  test.each([
    ["Node", process.execPath, "quoin/react"],
    ["Node", process.execPath, "quoin/ink"],
    ["Bun", RUNTIMES.Bun, "quoin/react"],
  ])("a library with a React of its own is named as the cause, on %s %s %s", async (_, runtime, entry) => {
    const library = join(folder, "node_modules", "library")
    cpSync(join(root, "node_modules", "react"), join(library, "node_modules", "react"), { recursive: true })
    writeFileSync(
      join(library, "index.js"),
      'const { useState } = require("react"); exports.Clock = () => useState(0)[0]',
    )
    const source = `import { render } from "${entry}"; import { createElement } from "react"; import { Clock } from "library"
      await (await render(createElement(Clock))).waitUntilExit()`
    writeFileSync(join(folder, "two.js"), source)
    await expect(run(folder, runtime, "two.js")).rejects.toThrow(
      /two copies of React.*library.node_modules.react, .*npm dedupe/s,
    )
  })

  test("jest runs a test with the one setting that the docs give", async () => {
    const source = `import { TextField, Form } from "quoin/forms"
      import { renderApp } from "quoin/testing"
      import { createElement as h } from "react"
      test("types", async () => {
        const app = await renderApp(h(Form, null, h(TextField, { name: "a", label: "Mood" })))
        await app.type("👍🏽")
        expect(app.text()).toContain("› 👍🏽")
      })`
    writeFileSync(join(folder, "app.test.js"), source)
    const setting = "NODE_OPTIONS=--experimental-vm-modules"
    expect(readFileSync(join(root, "docs", "shipping.md"), "utf8")).toContain(setting)
    expect((await run(folder, "env", setting, tool("jest"), "--no-watchman")).stderr).toMatch(/Tests: +1 passed/)
  })
})

test("a wizard that is created, tested and built runs alone to its submit", { timeout: INSTALL_LIMIT_MS }, async () => {
  const { folder } = scratchFolder()
  await run(
    folder,
    "npx",
    "--yes",
    "--prefer-offline",
    "--package",
    tarball,
    "quoin",
    "create",
    ".",
    "--template",
    "wizard",
    "--name",
    "setup",
  )
  await run(folder, ...NPM_INSTALL)
  await run(folder, "npm", "test")
  await run(folder, "npm", "run", "build")

  const { folder: empty } = scratchFolder()
  cpSync(join(folder, "dist", "setup.js"), join(empty, "setup.js"))
  const pty = new Pty(["./setup.js"], { cwd: empty })
  for (const [shown, keys] of [
    ["Name", "shop\ry\r"],
    ["Port", "\x158080\r"],
    ["Review", "\r"],
  ]) {
    await pty.waitFor(shown)
    pty.send(keys)
  }
  expect([await pty.exited, pty.changedModes()]).toEqual([{ status: 0, signal: 0 }, []])
  expect(pty.history().at(-1)).toBe('{"name":"shop","database":true,"port":8080}')
})
