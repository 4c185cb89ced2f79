import { execFile } from "node:child_process"
import { cpSync, existsSync, mkdirSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { pathToFileURL } from "node:url"
import { manifest, root } from "../../scripts/project.js"

/** Under `npm test` or a git hook, these would point the commands below back at the checkout. */
const CHECKOUT_VARIABLES = /^(npm_config_local_prefix|npm_package_.*|GIT_(DIR|WORK_TREE|INDEX_FILE))$/
const GIT_SETTINGS = ["user.name=Test", "user.email=test@example.com", "commit.gpgsign=false"]

/** Runs a command to its end, and returns what it printed. Rejects, with all its output, if it fails. */
export function run(cwd: string, command: string, ...args: string[]): Promise<{ stdout: string; stderr: string }> {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !CHECKOUT_VARIABLES.test(name)))
  return new Promise((resolve, reject) => {
    execFile(command, args, { cwd, env }, (error, stdout, stderr) => {
      if (error) reject(new Error(`${error.message}\n${stdout}`))
      else resolve({ stdout, stderr })
    })
  })
}

/** Commits a copy of the work tree to a new repository in `folder`, and returns its URL. Installing from it builds it. */
export async function snapshotRepository(folder: string): Promise<string> {
  await copyWorkTree(folder)
  const settings = GIT_SETTINGS.flatMap((setting) => ["-c", setting])
  await run(folder, "git", "init")
  await run(folder, "git", "add", "--all")
  await run(folder, "git", ...settings, "commit", "--no-verify", "--message=Snapshot")
  return `git+${pathToFileURL(folder)}`
}

/** Packs a copy of the work tree in `folder`, with the dist/ that is already built, and returns the tarball's path. */
export async function packTarball(folder: string): Promise<string> {
  await copyWorkTree(folder)
  cpSync(join(root, "dist"), join(folder, "dist"), { recursive: true })
  // Before version 11, npm runs this script in spite of --ignore-scripts.
  await run(folder, "npm", "pkg", "delete", "scripts.prepare")
  const { stdout } = await run(folder, "npm", "pack", "--silent")
  return join(folder, stdout.trim())
}

/** Makes a project of tests/fixtures/consumer in `folder`, with Quoin installed from `source`. */
export async function installConsumer(folder: string, source: string): Promise<void> {
  const { react, "@types/react": reactTypes, "solid-js": solid } = manifest.devDependencies
  const dependencies = { [manifest.name]: source, react, "@types/react": reactTypes, "solid-js": solid }
  cpSync(join(root, "tests", "fixtures", "consumer"), folder, { recursive: true })
  writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true, type: "module", dependencies }))
  await run(folder, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund")
}

async function copyWorkTree(folder: string): Promise<void> {
  const { stdout } = await run(root, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard")
  mkdirSync(folder, { recursive: true })
  for (const path of stdout.split("\0")) {
    if (path && existsSync(join(root, path))) cpSync(join(root, path), join(folder, path))
  }
}
