// The process behind compileApp. Usage: node bundle-app.js SOURCE TARGET
import { mkdirSync, renameSync, writeFileSync } from "node:fs"
import { dirname, isAbsolute } from "node:path"
import { pathToFileURL } from "node:url"
import { build } from "rolldown"
import { solidJsx } from "./solid-jsx.js"

const [source, target] = /** @type {[string, string]} */ (process.argv.slice(2))

try {
  const { output } = await build({
    input: source,
    external: (id) => !id.startsWith(".") && !isAbsolute(id),
    platform: "node",
    // The program finds its own files from where its source is.
    transform: { target: "node20", define: { "import.meta.url": JSON.stringify(pathToFileURL(source)) } },
    plugins: [solidJsx()],
    write: false,
    output: { codeSplitting: false },
  })
  // Tests compile the same program side by side, and none may find it half written.
  const draft = `${target}.${process.pid}`
  mkdirSync(dirname(target), { recursive: true })
  writeFileSync(draft, output[0].code)
  renameSync(draft, target)
} catch (error) {
  console.error(error instanceof Error ? error.message : error)
  process.exitCode = 1
}
