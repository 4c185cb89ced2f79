// Runs each property test on fresh seeds for a while, in 512 MB. Usage: [FUZZ_SECONDS=20] npm run fuzz [-- FILE...]
import "./ensure-built.js"
import { spawnSync } from "node:child_process"
import { join } from "node:path"
import { root } from "./project.js"

const seconds = Number(process.env.FUZZ_SECONDS ?? 20)
const listed = spawnSync("git", ["grep", "-l", "fast-check", "*.test.ts", "*.test.tsx"], {
  cwd: root,
  encoding: "utf8",
})
const files = process.argv.length > 2 ? process.argv.slice(2) : listed.stdout.trim().split("\n")
const vitest = join(root, "node_modules", "vitest", "vitest.mjs")
const env = { ...process.env, FUZZ_SECONDS: String(seconds), NODE_OPTIONS: "--max-old-space-size=512" }
const flags = ["--typecheck.enabled=false", `--testTimeout=${(3 * seconds + 120) * 1000}`]
process.exitCode =
  spawnSync(process.execPath, [vitest, "run", ...flags, ...files], { cwd: root, env, stdio: "inherit" }).status ?? 1
