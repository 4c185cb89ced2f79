import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { beforeEach, expect, test, vi } from "vitest"
import { manifest, root } from "../../scripts/project.js"
import { packTarball, run } from "../support/consumer.js"

let scratch: string
const json = (value): string => `${JSON.stringify(value, null, "\t")}\n`
const read = (...path): string => readFileSync(join(scratch, ...path), "utf8")
const replaceInk = (...flags) => run(scratch, process.execPath, join(root, "dist", "cli.js"), "replace-ink", ...flags)

beforeEach(() => {
  scratch = mkdtempSync(join(tmpdir(), "quoin-replace-ink-"))
  return () => rmSync(scratch, { recursive: true, force: true })
})

test("an installed Ink app and its library move to Quoin with one command, and back with another", async () => {
  for (const name of ["prefer_offline", "audit", "fund"])
    vi.stubEnv(`npm_config_${name}`, String(name === "prefer_offline"))
  const app = join(scratch, "app")
  const library = join(app, "ink-old-badge")
  cpSync(join(root, "tests", "fixtures", "ink-app"), app, { recursive: true })
  const about = {
    name: "ink-old-badge",
    version: "1.0.0",
    type: "module",
    main: "index.js",
    dependencies: { ink: "^4.0.0" },
  }
  writeFileSync(join(library, "package.json"), json(about))
  await run(library, "npm", "pack", "--silent")
  const dependencies = {
    ink: "8.0.0",
    "ink-old-badge": "file:ink-old-badge/ink-old-badge-1.0.0.tgz",
    quoin: `file:${await packTarball(join(scratch, "quoin"))}`,
    react: manifest.devDependencies.react,
  }
  const original = json({ private: true, type: "module", dependencies, devDependencies: { "color-name": "2.1.1" } })
  writeFileSync(join(app, "package.json"), original)
  await run(app, "npm", "install")
  const node = async (...args) => (await run(app, process.execPath, ...args)).stdout
  const inkOfLibrary = () =>
    node("--input-type=module", "-e", 'console.log((await import("ink-old-badge/which-ink.js")).default)')
  expect(await inkOfLibrary()).toContain("node_modules/ink/")

  const { stdout } = await run(app, "npx", "--no-install", "quoin", "replace-ink")
  expect(stdout).toContain('dependencies.ink was "8.0.0", and is now "file:ink-on-quoin"')
  expect(await inkOfLibrary()).toContain("app/ink-on-quoin/index.js")
  expect(existsSync(join(app, "node_modules", "color-name"))).toBe(true)
  expect(await node("app.js")).toBe("╭───────────╮\n│[new] Hello│\n╰───────────╯\n")

  await run(app, "npx", "--no-install", "quoin", "replace-ink", "--undo")
  expect(read("app", "package.json")).toBe(original)
  expect(existsSync(join(app, "ink-on-quoin"))).toBe(false)
  expect(await inkOfLibrary()).toContain("node_modules/ink/")
}, 300_000)

test("it needs Quoin to be there, and a second run changes nothing", async () => {
  writeFileSync(join(scratch, "package.json"), json({ devDependencies: { ink: "^6.0.0" } }))
  await expect(replaceInk("--no-install")).rejects.toThrow("does not depend on quoin")
  const original = json({ devDependencies: { ink: "^6.0.0", quoin: "file:quoin.tgz" }, overrides: { ink: "6.1.0" } })
  writeFileSync(join(scratch, "package.json"), original)
  await replaceInk("--no-install")
  expect((await replaceInk("--no-install")).stdout).toContain("already replaced")
  expect(JSON.parse(read("package.json"))).toEqual({
    devDependencies: { ink: "file:ink-on-quoin", quoin: "file:quoin.tgz" },
  })
  await replaceInk("--undo", "--no-install")
  expect(read("package.json")).toBe(original)
})

test("it says why it cannot go on, and touches nothing", async () => {
  await expect(replaceInk()).rejects.toThrow("There is no package.json here")
  writeFileSync(join(scratch, "package.json"), '{\n"dependencies": {')
  await expect(replaceInk()).rejects.toThrow(/package.json.*2/)
  writeFileSync(join(scratch, "package.json"), "{}")
  await expect(replaceInk()).rejects.toThrow("does not depend on ink")
  await expect(replaceInk("--undo")).rejects.toThrow("nothing to undo")
  writeFileSync(join(scratch, "package.json"), json({ dependencies: { ink: "8" } }))
  mkdirSync(join(scratch, "ink-on-quoin"))
  writeFileSync(join(scratch, "ink-on-quoin", "index.js"), "mine")
  await expect(replaceInk()).rejects.toThrow("did not write")
  expect(read("ink-on-quoin", "index.js")).toBe("mine")
})
