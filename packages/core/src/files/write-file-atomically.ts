import { builtin } from "../base/builtin.js"

/** Writes a file that only its owner can read. Whenever the process dies, it holds the old text or the new one. */
export function writeFileAtomically(file: string, text: string): void {
  const fs = builtin("node:fs")
  const scratch = `${file}.${crypto.randomUUID()}.tmp`
  fs.mkdirSync(builtin("node:path").dirname(file), { recursive: true, mode: 0o700 })
  try {
    fs.writeFileSync(scratch, text, { flag: "wx", mode: 0o600, flush: true })
    fs.renameSync(scratch, file)
  } finally {
    fs.rmSync(scratch, { force: true })
  }
}

/** Removes such a file, and what writers that were killed have left beside it. */
export function removeWrittenFile(file: string): void {
  removeScratchFiles(file)
  builtin("node:fs").rmSync(file, { force: true })
}

/** Removes what writers that were killed have left beside a file. Nobody may be writing it meanwhile. */
export function removeScratchFiles(file: string): void {
  const fs = builtin("node:fs")
  const { basename, dirname, join } = builtin("node:path")
  const name = basename(file)
  for (const other of fs.readdirSync(dirname(file))) {
    if (other.startsWith(name) && /^\.[\da-f-]{36}\.tmp$/.test(other.slice(name.length))) {
      fs.rmSync(join(dirname(file), other), { force: true })
    }
  }
}
