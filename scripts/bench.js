// Prepares bench/ and runs the comparison in it. The options are in bench/compare.ts.
import "./ensure-built.js"
import { cpSync, readdirSync, rmSync } from "node:fs"
import { join } from "node:path"
import { compileApp } from "./compile-app.js"
import { manifest, root } from "./project.js"
import { runApp } from "./run-app.js"

if (process.platform !== "linux") {
  console.error("This benchmark reads CPU time and memory from /proc, so it needs Linux.")
  process.exit(2)
}

await import("./ensure-peers.js")
const bench = join(root, "bench")

// A copy finds the same React as the peers do. A link would find the checkout's.
const installed = join(bench, "node_modules", manifest.name)
rmSync(installed, { recursive: true, force: true })
for (const path of ["package.json", ...manifest.files]) {
  cpSync(join(root, path), join(installed, path), { recursive: true })
}

for (const toolkit of readdirSync(join(bench, "toolkits"))) compileApp(join(bench, "toolkits", toolkit), bench)
process.chdir(bench)
await runApp("bench/compare.ts", process.argv.slice(2))
