// Runs an example. Usage: npm start [-- NAME [ARGUMENT...]]
import { existsSync, readdirSync } from "node:fs"
import { join } from "node:path"
import { root } from "./project.js"
import { runApp } from "./run-app.js"

const [name = "setup", ...args] = process.argv.slice(2)
const examples = readdirSync(join(root, "examples")).filter((example) => existsSync(entryOf(example)))

if (!examples.includes(name)) {
  console.error(`There is no example named ${JSON.stringify(name)}. Run one of these:`)
  for (const example of examples) console.error(`  npm start -- ${example}`)
  process.exit(2)
}

await import("./ensure-built.js")
await runApp(entryOf(name), args)

/**
 * @param {string} example
 * @returns {string}
 */
function entryOf(example) {
  return join(root, "examples", example, "index.tsx")
}
