// A program that needs no Node is a copy of the runtime that runs this command, with the script inside.
import { spawnSync } from "node:child_process"
import { chmodSync, copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { InputError } from "../input-error.js"
import { findPeer } from "../packages.js"

/** The mark in Node's program that says whether it holds a script. */
const FUSE = "NODE_SEA_FUSE_fce680ab2cc467b6e072b8b5df1996b2"
const PROGRAM = process.platform === "win32" ? "app.exe" : "app"

/** Throws at once if something is missing, and else returns what writes a script as a program. */
export function executableWriter(): (script: string, file: string) => void {
  const compile = process.versions.bun ? compileWithBun : nodeCompiler()
  return (script, file) => {
    const folder = mkdtempSync(join(tmpdir(), "quoin-build-"))
    try {
      writeFileSync(join(folder, "app.cjs"), script)
      compile(folder)
      copyFileSync(join(folder, PROGRAM), file)
      chmodSync(file, 0o755)
    } finally {
      rmSync(folder, { recursive: true })
    }
  }
}

function compileWithBun(folder: string): void {
  runIn(folder, process.execPath, "build", "app.cjs", "--compile", `--outfile=${PROGRAM}`)
}

function nodeCompiler(): (folder: string) => void {
  const postject = findPeer("postject/dist/cli.js", "quoin build --executable")
  if (!readFileSync(process.execPath).includes(FUSE)) {
    throw new InputError(`${process.execPath} cannot be made into an executable. Use a Node from nodejs.org.`)
  }
  const isMac = process.platform === "darwin"
  return (folder) => {
    const config = { main: "app.cjs", output: "app.blob", disableExperimentalSEAWarning: true }
    writeFileSync(join(folder, "sea.json"), JSON.stringify(config))
    runIn(folder, process.execPath, "--experimental-sea-config", "sea.json")
    copyFileSync(process.execPath, join(folder, PROGRAM))
    chmodSync(join(folder, PROGRAM), 0o755)
    if (isMac) runIn(folder, "codesign", "--remove-signature", PROGRAM)
    const flags = ["--sentinel-fuse", FUSE, ...(isMac ? ["--macho-segment-name", "NODE_SEA"] : [])]
    runIn(folder, process.execPath, postject, PROGRAM, "NODE_SEA_BLOB", "app.blob", ...flags)
    if (isMac) runIn(folder, "codesign", "--sign", "-", PROGRAM)
  }
}

function runIn(cwd: string, command: string, ...args: string[]): void {
  const { status, error, stdout, stderr } = spawnSync(command, args, { cwd, encoding: "utf8" })
  if (status !== 0) throw new Error(`${[command, ...args].join(" ")} has failed.\n${error?.message ?? stdout + stderr}`)
}
