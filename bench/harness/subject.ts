import { readdirSync, readFileSync } from "node:fs"
import { type IPty, spawn } from "@lydell/node-pty"
import { createEmulator, rowsOf } from "../../tests/support/emulator.js"
import { COLUMNS, type Controls, ROWS } from "./scene.js"

const PAINT_LIMIT_MS = 30_000
/** Nothing else is inherited, so that `CI` or `NO_COLOR` cannot change what is measured. */
const ENVIRONMENT = { TERM: "xterm-256color", COLORTERM: "truecolor", LANG: "C.UTF-8", NODE_ENV: "production" }

/** A program in a real pty, and what it has cost so far. It needs Linux's /proc. */
export class Subject implements Controls {
  readonly startedAt: number
  readonly #emulator = createEmulator(COLUMNS, ROWS)
  readonly #child: IPty
  readonly #exited: Promise<void>
  /** What the emulator has yet to see, while it is held back. */
  #backlog: (() => void)[] | undefined
  #bytes = 0
  #running = true

  constructor(file: string, args: string[]) {
    const { PATH, HOME } = process.env
    this.startedAt = performance.now()
    this.#child = spawn(file, args, { cols: COLUMNS, rows: ROWS, env: { PATH, HOME, ...ENVIRONMENT } })
    this.#exited = new Promise((resolve) => {
      this.#child.onExit(() => {
        this.#running = false
        resolve()
      })
    })
    this.#child.onData((data) => {
      this.#bytes += Buffer.byteLength(data)
      this.#emulate(() => this.#emulator.write(data))
    })
    this.#emulator.onData((reply) => this.send(reply))
  }

  get bytes(): number {
    return this.#bytes
  }

  /** The time that all its threads have spent on a processor. */
  get cpuMs(): number {
    const tasks = `/proc/${this.#child.pid}/task`
    return readdirSync(tasks).reduce((sum, task) => sum + nanosecondsOf(`${tasks}/${task}`), 0) / 1e6
  }

  get peakRssMb(): number {
    const status = readFileSync(`/proc/${this.#child.pid}/status`, "utf8")
    return Number(/^VmHWM:\s*(\d+) kB/m.exec(status)?.[1]) / 1024
  }

  send(input: string): void {
    if (this.#running) this.#child.write(input)
  }

  resize(columns: number, rows: number): void {
    this.#emulate(() => this.#emulator.write("", () => this.#emulator.resize(columns, rows)))
    if (this.#running) this.#child.resize(columns, rows)
  }

  /** Resolves with the time at which `glyph` next comes out. */
  painted(glyph: string): Promise<number> {
    if (!this.#running) return Promise.reject(new Error("It has ended."))
    return new Promise((resolve, reject) => {
      const finish = (failure?: string): void => {
        if (failure) reject(new Error(failure))
        else resolve(performance.now())
        clearTimeout(timer)
        output.dispose()
        exit.dispose()
      }
      const timer = setTimeout(finish, PAINT_LIMIT_MS, `It did not paint ${glyph}.`)
      const output = this.#child.onData((data) => data.includes(glyph) && finish())
      const exit = this.#child.onExit(({ exitCode }) => finish(`It ended with status ${exitCode}.`))
    })
  }

  /** Stops the emulator, which would compete for the processor, until the screen is next read. */
  holdScreen(): void {
    this.#backlog ??= []
  }

  async rows(): Promise<string[]> {
    for (const task of this.#backlog ?? []) task()
    this.#backlog = undefined
    await new Promise<void>((resolve) => this.#emulator.write("", resolve))
    return rowsOf(this.#emulator)
  }

  async end(): Promise<void> {
    this.#child.kill("SIGKILL")
    await this.#exited
    this.#emulator.dispose()
  }

  #emulate(task: () => void): void {
    if (this.#backlog) this.#backlog.push(task)
    else task()
  }
}

function nanosecondsOf(task: string): number {
  try {
    return Number.parseInt(readFileSync(`${task}/schedstat`, "utf8"), 10)
  } catch (error) {
    // The thread has ended since it was listed.
    if (/^(ENOENT|ESRCH)$/.test((error as NodeJS.ErrnoException).code ?? "")) return 0
    throw error
  }
}
