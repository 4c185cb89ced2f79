import { spawnSync } from "node:child_process"
import { readdirSync, readFileSync, symlinkSync } from "node:fs"
import { join } from "node:path"
import { parseColor } from "@quoin/core"
import { toSvg } from "@quoin/immediate"
import { expect, test } from "vitest"
import { root } from "../../scripts/project.js"
import { run } from "../support/consumer.js"
import { cellsOf } from "../support/emulated-cells.js"
import { Pty } from "../support/pty.js"
import { linkPackages, QUOIN, scratchFolder } from "../support/scratch-app.js"

const create = (cwd, ...args) => spawnSync(process.execPath, [QUOIN, "create", ...args], { cwd, encoding: "utf8" })
const manifestIn = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"))

test("the wizard refuses a folder with a project, and names the app after its folder", async () => {
  const { folder } = scratchFolder({ "taken/package.json": "{}" })
  const pty = new Pty([process.execPath, QUOIN, "create"], { cwd: folder, width: 120 })
  await pty.waitFor("1/3 Project")
  pty.send("\x15taken\r")
  await pty.waitFor("package.json exists already")
  pty.send("\x15Café's app\r\r")
  await pty.waitFor("2/3 App")
  pty.send("\x1b[B\r\x15teal\r")
  await pty.waitFor("● npm")
  pty.send("\r")
  await pty.waitFor("Review")
  pty.send("\r")
  expect(await pty.exited).toEqual({ status: 0, signal: 0 })
  expect(pty.history().slice(-3)).toEqual(["  cd 'Café'\\''s app'", "  npm install", "  npm run dev"])
  expect(manifestIn(join(folder, "Café's app")).name).toBe("cafe-s-app")
  expect(readFileSync(join(folder, "Café's app", "src", "main.tsx"), "utf8")).toMatch(/runWizard.*"#008080"/s)
})

// `npm run pictures` makes it anew.
test("the README's picture shows the wizard as it is", async () => {
  const options = { cwd: scratchFolder().folder, height: 17, env: { COLORFGBG: "15;0" } }
  const pty = new Pty([process.execPath, QUOIN, "create"], options)
  await pty.waitFor("1/3 Project")
  pty.send("\r\r")
  await pty.waitFor(/2\/3 App.*space choose/s)
  const cells = cellsOf(pty.emulator).map((row) =>
    row.map((cell) => ({ ...cell, fg: parseColor(cell.fg), bg: parseColor(cell.bg) })),
  )
  const margin = cells[0].map((cell) => ({ ...cell, text: " " }))
  await expect(toSvg({ cells: [margin, ...cells] })).toMatchFileSnapshot("../../docs/wizard.svg")
})

test.each([
  ["app", "Nothing yet", "tea\r", "• tea"],
  ["wizard", "Name", "shop\r\r", '{"name":"shop","database":false}'],
  ["plugin-host", "Count: 0", " ", "Count: 1"],
])("the %s template passes its types and its test, and its build runs", async (template, first, keys, then) => {
  const { folder } = scratchFolder({ "README.md": "Mine" })
  expect(create(folder, ".", "--template", template, "--name", "made", "--quoin", "*").status).toBe(0)
  expect(manifestIn(folder).dependencies.quoin).toBe("*")
  linkPackages(folder)
  await run(folder, join(root, "node_modules", ".bin", "tsc"))
  await run(folder, join(root, "node_modules", ".bin", "vitest"), "run", "--configLoader=native")
  await run(folder, process.execPath, QUOIN, ...manifestIn(folder).scripts.build.split("quoin ")[1].split(" "))
  const pty = new Pty([join(folder, "dist", "made.js")], { cwd: folder })
  await pty.waitFor(first)
  pty.send(keys)
  await pty.waitFor(then)
})

test("without a terminal, an answers file and the defaults are enough", () => {
  const { folder } = scratchFolder({ "answers.yaml": "template: plugin-host", "my-app/a": "" })
  expect(create(folder, "--answers", "answers.yaml").status).toBe(0)
  expect(readdirSync(join(folder, "my-app-2"))).toEqual([
    ".gitignore",
    "package.json",
    "plugins",
    "src",
    "tsconfig.json",
    "vendor",
  ])
})

test("started by Yarn, it writes what both Yarn 1 and later ones need", () => {
  const { folder } = scratchFolder()
  const options = {
    cwd: folder,
    env: { ...process.env, npm_config_user_agent: "yarn/4.0.0" },
    encoding: "utf8",
  } as const
  expect(spawnSync(process.execPath, [QUOIN, "create", "."], options).stdout).toContain("yarn install")
  expect(readFileSync(join(folder, ".yarnrc.yml"), "utf8")).toContain("node-modules")
  expect(manifestIn(folder).resolutions).toHaveProperty("chalk")
})

test.each([
  [{ "app/src/app.test.tsx": "mine" }, [], "app.test.tsx exists already"],
  [{ "app/vendor": "mine" }, [], "vendor is not a folder"],
  [{ app: "mine" }, [], "app is not a folder"],
  [{}, ["--template", "wizzard"], "wizard"],
  [{}, ["--name", "$(boom)"], "lower-case letters"],
])("with %j, create app %j is refused, and writes nothing", (files, args, message) => {
  const { folder } = scratchFolder(files)
  const before = readdirSync(folder, { recursive: true })
  expect(create(folder, "app", ...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) })
  expect(readdirSync(folder, { recursive: true })).toEqual(before)
})

test("a link that leads nowhere is not written through, and a .gitignore stays", () => {
  const { folder } = scratchFolder({ "a/.gitignore": "mine", "b/.keep": "" })
  symlinkSync(join(folder, "target"), join(folder, "b", "tsconfig.json"))
  expect([create(folder, "a").status, create(folder, "b").status]).toEqual([0, 2])
  expect([readFileSync(join(folder, "a", ".gitignore"), "utf8"), readdirSync(folder)]).toEqual(["mine", ["a", "b"]])
})

test("with no terminal, npm start lists what the default answers would write", () => {
  const { folder } = scratchFolder()
  const options = { encoding: "utf8", env: { ...process.env, INIT_CWD: folder } } as const
  const { status, stdout } = spawnSync(process.execPath, ["scripts/start.js"], options)
  expect([status, stdout]).toEqual([0, expect.stringMatching(/my-app.package\.json.*my-app.src.main\.tsx/s)])
  expect(readdirSync(folder)).toEqual([])
})
