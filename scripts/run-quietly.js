import { spawnSync } from "node:child_process"
import { root } from "./project.js"

/**
 * Runs a command and shows its output, on stderr, only if it fails. A failure ends this process too.
 * @param {string} command
 * @param {string[]} args
 * @param {{ cwd?: string, env?: Record<string, string> }} [options]
 * @returns {void}
 */
export function runQuietly(command, args, { cwd = root, env } = {}) {
  const { status, error, stdout, stderr } = spawnSync(command, args, {
    cwd,
    env: { ...process.env, ...env },
    stdio: ["ignore", "pipe", "pipe"],
    encoding: "utf8",
    maxBuffer: Number.POSITIVE_INFINITY,
    // On Windows npm is a batch file.
    shell: process.platform === "win32" && command === "npm",
  })
  if (status === 0) return
  console.error(`${error?.message ?? stdout + stderr}\nFailed: ${command} ${args.join(" ")}`)
  process.exit(status ?? 1)
}
