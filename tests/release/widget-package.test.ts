// The widget in docs/widgets.md, built as a package of its own and installed beside the packed Quoin.
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { afterAll, beforeAll, expect, test } from "vitest"
import { root } from "../../scripts/project.js"
import { solidJsx } from "../../scripts/solid-jsx.js"
import { installConsumer, packTarball, run } from "../support/consumer.js"

const TSC = join(root, "node_modules", "typescript", "bin", "tsc")
const scratch = mkdtempSync(join(tmpdir(), "quoin-widget-"))
const project = join(scratch, "consumer")
const apps = join(project, "apps")
const writeJson = (file, value) => writeFileSync(file, JSON.stringify(value))

async function packWidget() {
  const folder = join(project, "rating")
  const [, source] = /```ts\n(.*?)```/s.exec(readFileSync(join(root, "docs", "widgets.md"), "utf8"))
  mkdirSync(folder)
  writeFileSync(join(folder, "index.ts"), source)
  writeJson(join(folder, "tsconfig.json"), { extends: "../tsconfig.json", compilerOptions: { declaration: true } })
  const exports = { types: "./index.d.ts", default: "./index.js" }
  const files = ["index.js", "index.d.ts"]
  const manifest = { name: "quoin-rating", version: "1.0.0", type: "module", exports, files }
  writeJson(join(folder, "package.json"), { ...manifest, peerDependencies: { quoin: "*" } })
  await run(folder, process.execPath, TSC)
  return join(folder, (await run(folder, "npm", "pack", "--silent")).stdout.trim())
}

beforeAll(async () => {
  await installConsumer(project, await packTarball(join(scratch, "quoin")))
  await run(project, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", await packWidget())
  cpSync(join(root, "tests", "fixtures", "widget"), apps, { recursive: true })
  writeJson(join(apps, "tsconfig.json"), { extends: "../tsconfig.json" })
  // This fails on a wrong type, and where a mistake that the apps expect goes unnoticed.
  await run(apps, process.execPath, TSC)
  const solidApp = join(apps, "solid-app.tsx")
  writeFileSync(join(apps, "solid-app.js"), await solidJsx().transform(readFileSync(solidApp, "utf8"), solidApp))
}, 300_000)

afterAll(() => rmSync(scratch, { recursive: true, force: true }))

test.each(["react", "solid"])("it takes keys, the mouse and the theme, and speaks, in %s", async (framework) => {
  const { stdout } = await run(apps, process.execPath, `${framework}-app.js`)
  expect(JSON.parse(stdout)).toEqual({
    afterKey: "  ***..",
    changes: [3, 5],
    color: "#ff0000",
    spoken: expect.stringContaining("slider: (focused) 2 of 5 stars"),
  })
})
