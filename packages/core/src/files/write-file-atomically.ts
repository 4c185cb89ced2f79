import { mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs"
import { basename, dirname, join } from "node:path"

/** Writes a file that only its owner can read. Whenever the process dies, it holds the old text or the new one. */
export function writeFileAtomically(file: string, text: string): void {
  const scratch = `${file}.${crypto.randomUUID()}.tmp`
  mkdirSync(dirname(file), { recursive: true, mode: 0o700 })
  try {
    writeFileSync(scratch, text, { flag: "wx", mode: 0o600, flush: true })
    renameSync(scratch, file)
  } finally {
    rmSync(scratch, { force: true })
  }
}

/** Removes such a file, and what writers that were killed have left beside it. */
export function removeWrittenFile(file: string): void {
  const name = basename(file)
  for (const other of readdirSync(dirname(file))) {
    if (other.startsWith(name) && /^(\.[\da-f-]{36}\.tmp)?$/.test(other.slice(name.length))) {
      rmSync(join(dirname(file), other), { force: true })
    }
  }
}
