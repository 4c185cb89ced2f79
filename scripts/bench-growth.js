// Runs the programs in bench/growth. Usage: npm run bench:growth [-- NAME...]
import "./ensure-built.js"
import { spawnSync } from "node:child_process"
import { readdirSync } from "node:fs"
import { join } from "node:path"
import { compileApp } from "./compile-app.js"
import { root } from "./project.js"

const folder = join(root, "bench", "growth")
const known = readdirSync(folder).flatMap((file) => /^.+(?=\.tsx$)/.exec(file) ?? [])
const wanted = process.argv.length > 2 ? process.argv.slice(2) : known

const unknown = wanted.find((name) => !known.includes(name))
if (unknown !== undefined) {
  console.error(`There is no benchmark named "${unknown}". The benchmarks are ${known.join(", ")}.`)
  process.exit(2)
}

// Each has a process to itself: memory that one has freed would hide the leak of the next.
const failed = wanted.filter((name) => {
  console.log(name)
  const program = compileApp(join(folder, `${name}.tsx`))
  const env = { NODE_ENV: "production", ...process.env }
  return spawnSync(process.execPath, ["--expose-gc", program], { stdio: "inherit", env }).status !== 0
})

if (failed.length > 0) {
  console.error(`Failed: ${failed.join(", ")}`)
  process.exitCode = 1
}
