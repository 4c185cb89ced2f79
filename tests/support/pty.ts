import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { type IPty, spawn } from "@lydell/node-pty"
import type { Terminal } from "@xterm/headless"
import { onTestFinished } from "vitest"
import { createEmulator, linesOf, rowsOf } from "./emulator.js"

export interface PtyOptions {
  width?: number
  height?: number
  cwd?: string
  /** Added to a copy of this process's environment without CI and colour settings. Undefined removes a variable. */
  env?: Record<string, string | undefined>
  /** How many milliseconds late the terminal answers queries. */
  replyDelay?: number | "never"
  /** Runs the program under a shell, which then looks at what it left behind: see {@link Pty.aftermath}. */
  underShell?: boolean
}

/** What a shell found after the program had ended. */
export interface Aftermath {
  /** `$?`: the exit status, or 128 plus the number of the signal. */
  status: number
  /** `stty -g` before and after. */
  sttyBefore: string
  sttyAfter: string
  /** What was waiting on the shell's input, or came within 200 ms. */
  strayInput: string
}

const WAIT_LIMIT_MS = 20_000
const AMBIENT_VARIABLES = ["CI", "NO_COLOR", "FORCE_COLOR", "COLORFGBG", "TERM_PROGRAM", "TMUX", "LC_ALL", "LC_CTYPE"]
const DEFAULT_VARIABLES = { TERM: "xterm-256color", COLORTERM: "truecolor", LANG: "C.UTF-8" }
/** Run as `sh -c SCRIPT NOTES PROGRAM…`; it keeps its findings in the folder NOTES. */
const WATCHING_SHELL = `
  stty -g > "$0/before"
  sh -c 'echo $$ > "$0/pid"; exec "$@"' "$0" "$@"
  echo $? > "$0/status"
  stty -g > "$0/after"
  stty -icanon -echo min 0 time 2
  cat > "$0/stray"`

/** A program in a real pseudo-terminal, seen through an emulator. Create it in a test; it ends with the test. */
export class Pty {
  readonly emulator: Terminal
  /** Settles when the program has ended and all its output is on the screen. `signal` is 0 if none ended it. */
  readonly exited: Promise<{ status: number; signal: number }>
  readonly #child: IPty
  readonly #notes: string | undefined
  readonly #modes: () => string[]
  readonly #waiters = new Set<() => void>()
  #output = ""
  #running = true

  constructor(command: readonly string[], options: PtyOptions = {}) {
    const { width: cols = 80, height: rows = 24, cwd, replyDelay = 0 } = options
    this.emulator = createEmulator(cols, rows)
    this.#modes = trackModes(this.emulator)

    this.#notes = options.underShell ? mkdtempSync(join(tmpdir(), "quoin-pty-")) : undefined
    const [file, ...args] = this.#notes ? ["sh", "-c", WATCHING_SHELL, this.#notes, ...command] : command
    this.#child = spawn(file!, args, { cols, rows, cwd, env: environment(options.env) })

    this.#child.onData((data) => {
      this.#output += data
      this.emulator.write(data, () => this.#wake())
    })
    this.emulator.onData((reply) => {
      if (replyDelay === 0) this.send(reply)
      else if (replyDelay !== "never") setTimeout(() => this.send(reply), replyDelay)
    })
    this.exited = new Promise((resolve) => {
      this.#child.onExit(({ exitCode, signal = 0 }) => {
        this.#running = false
        this.emulator.write("", () => resolve({ status: exitCode, signal }))
      })
    })
    onTestFinished(() => this.#dispose())
  }

  /** Everything that the program has written, escape sequences included. */
  get output(): string {
    return this.#output
  }

  get cursor(): { x: number; y: number; visible: boolean } {
    const { cursorX: x, cursorY: y } = this.emulator.buffer.active
    return { x, y, visible: !this.#modes().includes("?25l") }
  }

  /** The rows of the screen, without trailing blanks. */
  rows(): string[] {
    return rowsOf(this.emulator)
  }

  /** The scrollback and the main screen together, without the empty rows at the end. */
  history(): string[] {
    const lines = linesOf(this.emulator.buffer.normal)
    return lines.slice(0, lines.findLastIndex(Boolean) + 1)
  }

  /** Every setting that is not as a shell leaves it, such as `?1049h`, `?25l` or `kitty keyboard`. */
  changedModes(): string[] {
    return this.#modes()
  }

  /** Types, in one write. */
  send(input: string): void {
    if (this.#running) this.#child.write(input)
  }

  resize(width: number, height: number): void {
    this.emulator.resize(width, height)
    this.#child.resize(width, height)
  }

  /** Signals the program itself, not the shell above it. */
  kill(signal: NodeJS.Signals): void {
    process.kill(this.#notes ? Number(this.#note("pid")) : this.#child.pid, signal)
  }

  /** Closes the terminal under the program, as closing its window does. */
  hangUp(): void {
    ;(this.#child as IPty & { destroy(): void }).destroy()
  }

  /** Waits until the screen shows a text, or until a condition holds after some output. Fails with the screen. */
  async waitFor(expected: string | RegExp | (() => boolean)): Promise<void> {
    const holds = (): boolean => {
      if (typeof expected === "function") return expected()
      const screen = this.rows().join("\n")
      return typeof expected === "string" ? screen.includes(expected) : expected.test(screen)
    }
    const { promise, cancel } = this.#until(holds)
    await Promise.race([promise, this.exited]).finally(cancel)
    if (holds()) return
    const cause = this.#running ? "Gave up waiting for" : "The program ended before"
    throw new Error(`${cause} ${expected}. The screen:\n${this.rows().join("\n").trimEnd()}`)
  }

  /** Waits for the end of a program that was started with `underShell`. */
  async aftermath(): Promise<Aftermath> {
    await this.exited
    return {
      status: Number(this.#note("status")),
      sttyBefore: this.#note("before"),
      sttyAfter: this.#note("after"),
      strayInput: this.#note("stray"),
    }
  }

  #until(holds: () => boolean): { promise: Promise<void>; cancel(): void } {
    let cancel = (): void => {}
    const promise = new Promise<void>((resolve) => {
      const check = (): void => void (holds() && resolve())
      const timer = setTimeout(resolve, WAIT_LIMIT_MS)
      this.#waiters.add(check)
      cancel = () => {
        clearTimeout(timer)
        this.#waiters.delete(check)
      }
      check()
    })
    return { promise, cancel }
  }

  #wake(): void {
    for (const check of this.#waiters) check()
  }

  #note(name: string): string {
    const path = this.#notes && join(this.#notes, name)
    if (!path || !existsSync(path)) throw new Error(`No shell has noted "${name}". Start the program with underShell.`)
    return readFileSync(path, "utf8")
  }

  async #dispose(): Promise<void> {
    try {
      // The child leads its own process group, which holds whatever it has started.
      if (this.#running) process.kill(-this.#child.pid, "SIGKILL")
    } catch {
      // It has ended, and the news is on its way.
    }
    await this.exited
    this.emulator.dispose()
    if (this.#notes) rmSync(this.#notes, { recursive: true })
  }
}

function environment(overrides: PtyOptions["env"]): Record<string, string> {
  const inherited = Object.entries(process.env).filter(([name]) => !AMBIENT_VARIABLES.includes(name))
  const all = Object.entries({ ...Object.fromEntries(inherited), ...DEFAULT_VARIABLES, ...overrides })
  return Object.fromEntries(all.filter((entry): entry is [string, string] => entry[1] !== undefined))
}

/** Follows the settings that outlive a program, also those that the emulator does not implement or expose. */
function trackModes(emulator: Terminal): () => string[] {
  const { parser } = emulator
  const onByDefault = [7, 25]
  const changed = new Set<string>()
  const kittyDepth = { normal: 0, alternate: 0 }
  // Returning false passes a sequence on to the emulator's own handler.
  const mark = (name: string, isChanged: boolean): false => {
    if (isChanged) changed.add(name)
    else changed.delete(name)
    return false
  }
  const stack = (by: number): false => {
    const screen = emulator.buffer.active.type
    kittyDepth[screen] = Math.max(0, kittyDepth[screen] + by)
    return mark("kitty keyboard", kittyDepth.normal + kittyDepth.alternate > 0)
  }

  for (const final of ["h", "l"]) {
    parser.registerCsiHandler({ prefix: "?", final }, (modes) => {
      for (const mode of modes.flat()) {
        const unusual = onByDefault.includes(mode) ? "l" : "h"
        mark(`?${mode}${unusual}`, final === unusual)
      }
      return false
    })
  }
  parser.registerCsiHandler({ prefix: ">", final: "u" }, () => stack(1))
  parser.registerCsiHandler({ prefix: "<", final: "u" }, ([count]) => stack(-(Number(count) || 1)))
  parser.registerCsiHandler({ prefix: ">", final: "m" }, ([, level]) => mark("modifyOtherKeys", Boolean(level)))
  parser.registerCsiHandler({ intermediates: " ", final: "q" }, ([style]) => mark("cursor style", Boolean(style)))
  parser.registerOscHandler(12, () => mark("cursor color", true))
  parser.registerOscHandler(112, () => mark("cursor color", false))
  parser.registerOscHandler(22, (shape) => mark("pointer", shape !== ""))
  return () => [...changed].sort()
}
