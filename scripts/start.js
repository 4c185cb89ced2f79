// Runs an example, or by default the set-up wizard. Usage: npm start [-- NAME [ARGUMENT...]]
import { existsSync, readdirSync } from "node:fs"
import { join } from "node:path"
import { pathToFileURL } from "node:url"
import { manifest, root } from "./project.js"
import { runApp } from "./run-app.js"

const [name = "setup", ...args] = process.argv.slice(2)
const examples = ["setup", ...readdirSync(join(root, "examples")).filter((example) => existsSync(entryOf(example)))]

if (!examples.includes(name)) {
  console.error(`There is no example named ${JSON.stringify(name)}. Run one of these:`)
  for (const example of examples) console.error(`  npm start -- ${example}`)
  process.exit(2)
}

await import("./ensure-built.js")
if (name === "setup") await runCreate()
else await runApp(entryOf(name), args)

/**
 * Runs `quoin create` in the folder that npm was called from.
 * @returns {Promise<void>}
 */
async function runCreate() {
  const command = join(root, manifest.bin.quoin)
  const isPreview = args.length === 0 && !(process.stdin.isTTY && process.stdout.isTTY && !process.env.CI)
  process.chdir(process.env.INIT_CWD ?? ".")
  process.argv = [process.execPath, command, "create", ...(isPreview ? ["--dry-run"] : args)]
  await import(pathToFileURL(command).href)
}

/**
 * @param {string} example
 * @returns {string}
 */
function entryOf(example) {
  return join(root, "examples", example, "index.tsx")
}
