import { cpus, freemem, totalmem } from "node:os"
import { useEffect, useState } from "react"
import { type ProcessReading, readProcesses } from "./read-processes.js"

export interface Process extends ProcessReading {
  /** Percent of one core, since the reading before. */
  readonly load: number
}

interface Machine {
  /** Percent, for each core now, and for all of them over time. */
  readonly cores: readonly number[]
  readonly history: readonly number[]
  readonly usedBytes: number
  readonly processes: readonly Process[]
  readonly error?: string | undefined
}

interface Reading {
  readonly time: number
  readonly cores: readonly { readonly busy: number; readonly idle: number }[]
  readonly usedBytes: number
  readonly processes: readonly ProcessReading[]
  readonly error: string | undefined
}

const INTERVAL_MS = 1000
const FIRST_INTERVAL_MS = 200
const HISTORY = 400

async function read(): Promise<Reading> {
  let error: string | undefined
  const processes = await readProcesses().catch((cause: Error) => {
    error = `The processes cannot be listed: ${cause.message}`
    return []
  })
  const cores = cpus().map(({ times: { user, nice, sys, irq, idle } }) => ({ busy: user + nice + sys + irq, idle }))
  return { time: performance.now(), cores, usedBytes: totalmem() - freemem(), processes, error }
}

/** Loads are differences between two readings. */
function compare(before: Reading, now: Reading, history: readonly number[]): Machine {
  const cores = now.cores.map((core, index) => {
    const earlier = before.cores[index] ?? core
    const busy = core.busy - earlier.busy
    return (100 * busy) / Math.max(1, busy + core.idle - earlier.idle)
  })
  const mean = cores.reduce((sum, load) => sum + load, 0) / Math.max(1, cores.length)
  const spent = new Map(before.processes.map(({ pid, seconds }) => [pid, seconds]))
  const elapsed = (now.time - before.time) / 1000
  const processes = now.processes.map((it) => ({
    ...it,
    load: (100 * Math.max(0, it.seconds - (spent.get(it.pid) ?? 0))) / elapsed,
  }))
  return { ...now, cores, history: [...history.slice(1 - HISTORY), mean], processes }
}

/** The state of this machine, read every second unless it is paused. */
export function useMachine(isPaused: boolean): Machine | undefined {
  const [machine, setMachine] = useState<Machine>()
  useEffect(() => {
    if (isPaused) return
    let isOver = false
    let timer: NodeJS.Timeout | undefined
    const poll = async (before?: Reading): Promise<void> => {
      const now = await read()
      if (isOver) return
      if (before) setMachine((last) => compare(before, now, last?.history ?? []))
      // Into a pipe it prints one reading, and ends.
      if (!before || process.stdout.isTTY) timer = setTimeout(poll, before ? INTERVAL_MS : FIRST_INTERVAL_MS, now)
    }
    void poll()
    return () => {
      isOver = true
      clearTimeout(timer)
    }
  }, [isPaused])
  return machine
}
