import { execFile } from "node:child_process"
import { readdir, readFile } from "node:fs/promises"
import { basename } from "node:path"
import { promisify } from "node:util"

export interface ProcessReading {
  readonly pid: number
  readonly name: string
  /** Seconds of processor time since it started. */
  readonly seconds: number
  readonly bytes: number
}

/** Linux reports times in hundredths of a second, whatever the kernel's own tick. */
const TICKS_PER_SECOND = 100

async function readFromProc(pid: string): Promise<ProcessReading[]> {
  try {
    const [stat, status] = await Promise.all([
      readFile(`/proc/${pid}/stat`, "utf8"),
      readFile(`/proc/${pid}/status`, "utf8"),
    ])
    // A name may hold spaces and brackets of its own.
    const nameEnd = stat.lastIndexOf(")")
    const [user = 0, system = 0] = stat
      .slice(nameEnd + 2)
      .split(" ")
      .slice(11, 13)
      .map(Number)
    const bytes = 1024 * Number(/^VmRSS:\s*(\d+)/m.exec(status)?.[1] ?? 0)
    return [
      {
        pid: Number(pid),
        name: stat.slice(stat.indexOf("(") + 1, nameEnd),
        seconds: (user + system) / TICKS_PER_SECOND,
        bytes,
      },
    ]
  } catch {
    // It has ended since it was listed.
    return []
  }
}

async function readFromPs(): Promise<ProcessReading[]> {
  const { stdout } = await promisify(execFile)("ps", ["-A", "-o", "pid=", "-o", "time=", "-o", "rss=", "-o", "comm="])
  return Array.from(
    stdout.matchAll(/^ *(\d+) +(?:(\d+)-)?([\d:.]+) +(\d+) +(.*)$/gm),
    ([, pid, days = 0, time, kb, name]) => ({
      pid: Number(pid),
      name: basename(name!),
      seconds: Number(days) * 86_400 + time!.split(":").reduce((total, part) => total * 60 + Number(part), 0),
      bytes: 1024 * Number(kb),
    }),
  )
}

/** The processes of this machine. On Linux `ps` counts only whole seconds, so they are read from /proc. */
export async function readProcesses(): Promise<ProcessReading[]> {
  if (process.platform !== "linux") return readFromPs()
  const pids = (await readdir("/proc")).filter((name) => /^\d+$/.test(name))
  return (await Promise.all(pids.map(readFromProc))).flat()
}
