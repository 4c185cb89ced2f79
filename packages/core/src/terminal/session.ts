import type { ColorDepth } from "../cells/pen.js"
import type { Cancel, Clock } from "../clock.js"
import type { InputEvent, Reply } from "../input/input-event.js"
import { Appearance, type ThemeMode } from "./appearance.js"
import {
  type Capabilities,
  detectCapabilities,
  type Environment,
  isOwnStream,
  wantsScreenReader,
} from "./capabilities.js"
import { captureConsole } from "./capture-console.js"
import { describeError } from "./describe-error.js"
import { openInputSource } from "./input-source.js"
import { hasJobControl, refreshWindowSize, stopJob, watchJobControl } from "./job-control.js"
import { changeModes, type Modes, SHELL_MODES } from "./modes.js"
import { Output } from "./output.js"
import { DEFAULT_EXIT_SIGNALS, ProcessGuard } from "./process-guard.js"
import { type CursorCallback, Queries } from "./queries.js"
import { readSwitches, type Switches } from "./read-switches.js"
import type { SessionDuties, SessionListener, TerminalOptions } from "./session-options.js"
import type { InputStream, OutputStream, StreamName } from "./streams.js"
import { systemClock } from "./system-clock.js"
import { Tenancy } from "./tenancy.js"

export type { SessionListener, TerminalOptions }

const ALL_DUTIES: SessionDuties = { readsInput: true, capturesConsole: true }

/** An app's use of a terminal, from `open` to `close`. Whichever way it ends, the terminal is left as it was found. */
export class TerminalSession implements Capabilities {
  readonly clock: Clock
  readonly env: Environment
  readonly switches: Switches
  readonly interactive: boolean
  readonly colorDepth: ColorDepth
  readonly unicode: boolean
  readonly screenReader: boolean

  readonly #duties: SessionDuties
  readonly #listener: SessionListener
  readonly #stdin: InputStream | undefined
  readonly #stdout: OutputStream
  /** The output is this process's own, so the console, the job and the exit status go with it. */
  readonly #own: boolean
  readonly #output: Output
  readonly #originals: Record<StreamName, Output>
  readonly #guard: ProcessGuard
  readonly #queries: Queries
  readonly #appearance: Appearance

  #state: "new" | "open" | "ending" | "closed" = "new"
  #modes = SHELL_MODES
  /** Absent while the terminal is given away, and always if it is not interactive. */
  #tenancy: Tenancy | undefined
  #endSuspension: Cancel | undefined
  #stopWatching: Cancel | undefined
  #resizedMeanwhile = false

  /** Has no effect on the terminal or the process. */
  constructor(options: TerminalOptions, listener: SessionListener, duties = ALL_DUTIES) {
    const stdout = options.stdout ?? process.stdout
    const capabilities = detectCapabilities(stdout, options)
    this.clock = options.clock ?? systemClock
    this.env = capabilities.env
    this.switches = readSwitches(this.env)
    this.interactive = capabilities.interactive
    this.colorDepth = capabilities.colorDepth
    this.unicode = capabilities.unicode
    this.screenReader = options.screenReader ?? wantsScreenReader(this.env)
    this.#duties = duties
    this.#listener = listener
    this.#stdin = options.stdin
    this.#stdout = stdout
    this.#own = isOwnStream(stdout)
    this.#output = new Output(stdout)
    const original = (name: StreamName): Output =>
      this.#own && process[name] !== stdout ? new Output(process[name]) : this.#output
    this.#originals = { stdout: original("stdout"), stderr: original("stderr") }
    this.#guard = new ProcessGuard(options.exitSignals ?? DEFAULT_EXIT_SIGNALS, () => this.#end())
    this.#queries = new Queries(this.clock)
    this.#appearance = new Appearance(this.env)
  }

  /** In cells; 80x24 if the stream does not say. */
  get size(): { width: number; height: number } {
    return this.#output.size
  }

  get themeMode(): ThemeMode | null {
    return this.#appearance.themeMode
  }

  /** The terminal's default text colour as 0xRRGGBB, once it has told. */
  get foreground(): number | undefined {
    return this.#appearance.foreground
  }

  /** The terminal's default background as 0xRRGGBB, once it has told. */
  get background(): number | undefined {
    return this.#appearance.background
  }

  /** The modes that are wanted, whether or not the terminal is given away. */
  get modes(): Modes {
    return this.#modes
  }

  /** The stream has asked for a pause, and has not drained yet. */
  get backedUp(): boolean {
    return this.#output.backedUp
  }

  /** Takes the terminal over, in one write and without waiting for it to answer. */
  open(modes: Partial<Modes>): void {
    if (this.#state !== "new") throw new Error("A terminal session opens only once. Create another.")
    this.setModes(modes)
    this.#guard.arm()
    this.#state = "open"
    this.#stopWatching = this.#output.watch({
      resize: () => this.#resized(),
      drain: () => this.#listener.drain(),
      lost: () => this.#lost(),
    })
    if (this.interactive) this.#enter()
  }

  /** Writes only the difference. While the terminal is given away, the change waits for its return. */
  setModes(modes: Partial<Modes>): void {
    this.#modes = changeModes(this.#modes, modes)
    this.#tenancy?.setModes(this.#modes)
  }

  /** Never throws. The caller may reuse its bytes at once. */
  write(data: Uint8Array | string): void {
    this.#output.write(data)
  }

  /** Prints past the console capture, after `close` too. A foreign terminal gets both streams. */
  writeOriginal(text: string, stream: StreamName): void {
    this.#originals[stream].write(text)
  }

  /** Asks where the cursor is. There is no answer from a silent terminal, or once the modes are left. */
  queryCursor(callback: CursorCallback): void {
    this.#tenancy?.queryCursor(callback)
  }

  /** Gives the terminal away whole, until `resume`. */
  suspend(): void {
    if (this.#stepAside()) this.#endSuspension = this.#own ? this.#guard.lendKeyboard() : () => {}
  }

  resume(): void {
    if (!this.#endSuspension) return
    this.#endSuspension()
    this.#endSuspension = undefined
    this.#comeBack()
  }

  /** What Ctrl+Z does: hands the terminal to the shell until `fg`. Does nothing on foreign streams. */
  stopProcess(): void {
    if (this.#isJob && this.#stepAside()) stopJob(() => this.#comeBack())
  }

  /** Restores the terminal and lets go of the streams and the process. Later calls do nothing. */
  close(): void {
    this.#state = "closed"
    try {
      this.#leave()
    } finally {
      this.#stopWatching?.()
      this.#guard.disarm()
    }
  }

  /** Closes and prints the error. On the process's own streams, the process then exits with a failure. */
  crash(error: unknown): void {
    this.close()
    this.#report(error)
    if (this.#own) process.exit()
  }

  get #isJob(): boolean {
    return this.#own && this.#stdout.isTTY === true && hasJobControl()
  }

  #enter(): void {
    const undo: Cancel[] = []
    const { readsInput, capturesConsole } = this.#duties
    if (this.#own && capturesConsole && this.switches.useConsole !== false)
      undo.push(captureConsole((text, stream) => this.#listener.print(text, stream)))
    if (this.#isJob) {
      // After a SIGSTOP, the shell has had the terminal, and may have changed anything.
      const continued = (): void => {
        if (this.#stepAside()) this.#comeBack()
      }
      undo.push(watchJobControl({ stopRequested: () => this.stopProcess(), continued }))
    }
    this.#tenancy = new Tenancy(
      {
        output: this.#output,
        source: readsInput ? openInputSource(this.#stdin, this.#stdout) : undefined,
        isReadElsewhere: !readsInput,
        queries: this.#queries,
        clock: this.clock,
        undo,
        events: (events) => this.#receive(events),
        lost: () => this.#lost(),
      },
      this.#modes,
    )
  }

  #leave(): void {
    const tenancy = this.#tenancy
    this.#tenancy = undefined
    tenancy?.end()
  }

  /** Leaves for a while, and tells whether there was anything to leave. */
  #stepAside(): boolean {
    if (!this.#tenancy) return false
    this.#listener.willLeave()
    this.#leave()
    return this.#state === "open"
  }

  #comeBack(): void {
    if (this.#state !== "open") return
    this.#enter()
    if (this.#isJob) refreshWindowSize()
    if (this.#resizedMeanwhile) this.#resized()
    this.#listener.redraw()
  }

  #resized(): void {
    this.#resizedMeanwhile = this.interactive && !this.#tenancy
    if (!this.#resizedMeanwhile) this.#listener.resize()
  }

  #receive(events: InputEvent[]): void {
    let changed = false
    for (const event of events) if (event.type === "reply" && this.#observe(event)) changed = true
    if (changed && this.#state === "open") this.#listener.appearance()
    if (this.#state === "open") this.#listener.input(events)
  }

  /** Learns from a reply, and tells whether the appearance changed. */
  #observe(reply: Reply): boolean {
    // A report that nobody asked for means that the palette has changed.
    if (reply.kind === "color-scheme" && !this.#queries.outstanding) this.write(this.#queries.askColors())
    this.#queries.observe(reply)
    return this.#appearance.observe(reply)
  }

  #lost(): void {
    if (this.#isJob) this.#guard.hangUp()
    else this.#end()
  }

  #end(): void {
    try {
      // If the owner's clean-up exits the process, this runs again inside it, and only closes.
      if (this.#state === "open") {
        this.#state = "ending"
        this.#listener.end()
      }
    } catch (error) {
      this.close()
      this.#report(error)
    }
    this.close()
  }

  #report(error: unknown): void {
    const text = describeError(error)
    // No terminal driver stands behind a foreign stream to return the carriage.
    this.writeOriginal(this.interactive && !this.#own ? text.replaceAll("\n", "\r\n") : text, "stderr")
    if (this.#own) process.exitCode ||= 1
  }
}
