import { builtin } from "../../base/builtin.js"
import { FileError } from "../../files/file-error.js"

/** A holder needs milliseconds. After this long, its process id has gone to another process. */
const STALE_MS = 10_000
const WAIT_LIMIT_MS = 3000
const RETRY_MS = 2

/**
 * Runs `work` while no other process does so for the same file.
 *
 * Each contender leaves a file with its process id beside it, and goes ahead if it then sees no other's. So no name is
 * ever shared, and clearing away after a killed process cannot take the lock from a live one.
 */
export function withFileLock<Result>(file: string, work: () => Result): Result {
  const fs = builtin("node:fs")
  const mine = `${file}.${process.pid}-${crypto.randomUUID()}.lock`
  const deadline = Date.now() + WAIT_LIMIT_MS
  fs.mkdirSync(builtin("node:path").dirname(file), { recursive: true, mode: 0o700 })
  for (;;) {
    fs.writeFileSync(mine, "")
    try {
      if (!hasRival(file, mine)) return work()
    } finally {
      fs.rmSync(mine, { force: true })
    }
    if (Date.now() > deadline) throw new FileError(file, undefined, "Another process keeps it locked. Try again.")
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MS * (1 + 4 * Math.random()))
  }
}

function hasRival(file: string, mine: string): boolean {
  const fs = builtin("node:fs")
  const { basename, dirname, join } = builtin("node:path")
  const name = basename(file)
  return fs.readdirSync(dirname(file)).some((other) => {
    const pid = other.startsWith(name) && /^\.(\d+)-[\da-f-]{36}\.lock$/.exec(other.slice(name.length))?.[1]
    if (!pid || other === basename(mine)) return false
    const path = join(dirname(file), other)
    const stats = fs.statSync(path, { throwIfNoEntry: false })
    if (stats && Date.now() - stats.mtimeMs < STALE_MS && isAlive(Number(pid))) return true
    fs.rmSync(path, { force: true })
    return false
  })
}

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM"
  }
}
