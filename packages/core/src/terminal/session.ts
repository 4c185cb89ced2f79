import type { Cancel, Clock } from "../base/clock.js"
import type { ColorDepth } from "../cells/pen.js"
import type { InputEvent, Reply } from "../input/input-event.js"
import type { RenderContext } from "../scene/tree/render-context.js"
import type { ThemeMode } from "../theme/theme.js"
import { captureConsole } from "./io/capture-console.js"
import { openInputSource } from "./io/input-source.js"
import { Output } from "./io/output.js"
import { type InputStream, isOwnStream, type OutputStream, type StreamName } from "./io/streams.js"
import { Appearance } from "./modes/appearance.js"
import {
  detectCapabilities,
  type Environment,
  type TerminalCapabilities,
  wantsScreenReader,
} from "./modes/capabilities.js"
import { changeModes, type Modes, SHELL_MODES } from "./modes/modes.js"
import { type CursorCallback, Queries } from "./modes/queries.js"
import { describeError } from "./process/describe-error.js"
import { hasJobControl, refreshWindowSize, stopJob, watchJobControl } from "./process/job-control.js"
import { DEFAULT_EXIT_SIGNALS, ProcessGuard } from "./process/process-guard.js"
import { systemClock } from "./process/system-clock.js"
import { RawModeSession } from "./raw-mode-session.js"
import {
  type EnvironmentFlags,
  readFlags,
  type SessionListener,
  type SessionRoles,
  type TerminalOptions,
} from "./session-options.js"

export type { SessionListener, TerminalOptions }

const ALL_ROLES: SessionRoles = { readsInput: true, capturesConsole: true }

/** An app's use of a terminal, from `open` to `close`. Whichever way it ends, the terminal is left as it was found. */
export class TerminalSession implements TerminalCapabilities {
  readonly clock: Clock
  readonly env: Environment
  readonly switches: EnvironmentFlags
  readonly interactive: boolean
  readonly colorDepth: ColorDepth
  readonly unicode: boolean
  readonly screenReader: boolean
  /** The output is this process's own, so the console, the job and the exit status go with it. */
  readonly isOwn: boolean
  /** What the terminal has answered to DA2, which is asked only in an inline app. */
  model: string | undefined

  readonly #roles: SessionRoles
  readonly #listener: SessionListener
  readonly #stdin: InputStream | undefined
  readonly #stdout: OutputStream
  readonly #output: Output
  readonly #originals: Record<StreamName, Output>
  readonly #guard: ProcessGuard
  readonly #queries: Queries
  readonly #appearance: Appearance

  #state: "new" | "open" | "ending" | "closed" = "new"
  #modes = SHELL_MODES
  /** Absent while the terminal is given away, and always if it is not interactive. */
  #rawMode: RawModeSession | undefined
  #endSuspension: Cancel | undefined
  #stopWatching: Cancel | undefined
  #resizedMeanwhile = false

  /** Has no effect on the terminal or the process. */
  constructor(options: TerminalOptions, listener: SessionListener, roles = ALL_ROLES) {
    const stdout = options.stdout ?? process.stdout
    const capabilities = detectCapabilities(stdout, options)
    this.clock = options.clock ?? systemClock
    this.env = capabilities.env
    this.switches = readFlags(this.env)
    this.interactive = capabilities.interactive
    this.colorDepth = capabilities.colorDepth
    this.unicode = capabilities.unicode
    this.screenReader = options.screenReader ?? wantsScreenReader(this.env)
    this.#roles = roles
    this.#listener = listener
    this.#stdin = options.stdin
    this.#stdout = stdout
    this.isOwn = isOwnStream(stdout)
    this.#output = new Output(stdout)
    const original = (name: StreamName): Output =>
      this.isOwn && process[name] !== stdout ? new Output(process[name]) : this.#output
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
    this.#rawMode?.setModes(this.#modes)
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
    this.#rawMode?.queryCursor(callback)
  }

  /** Gives the terminal away whole, until `resume`. */
  suspend(): void {
    if (this.#stepAside()) this.#endSuspension = this.isOwn ? this.#guard.lendKeyboard() : () => {}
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
    if (this.isOwn) process.exit()
  }

  get #isJob(): boolean {
    return this.isOwn && this.#stdout.isTTY === true && hasJobControl()
  }

  #enter(): void {
    const undo: Cancel[] = []
    const { readsInput, capturesConsole } = this.#roles
    if (this.isOwn && capturesConsole && this.switches.useConsole !== false)
      undo.push(captureConsole((text, stream) => this.#listener.print(text, stream)))
    if (this.#isJob) {
      // After a SIGSTOP, the shell has had the terminal, and may have changed anything.
      const continued = (): void => {
        if (this.#stepAside()) this.#comeBack()
      }
      undo.push(watchJobControl({ stopRequested: () => this.stopProcess(), continued }))
    }
    this.#rawMode = new RawModeSession(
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
    const rawMode = this.#rawMode
    this.#rawMode = undefined
    rawMode?.end()
  }

  /** Leaves for a while, and tells whether there was anything to leave. */
  #stepAside(): boolean {
    if (!this.#rawMode) return false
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
    this.#resizedMeanwhile = this.interactive && !this.#rawMode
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
    if (reply.kind === "model") this.model = reply.model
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
    this.writeOriginal(this.interactive && !this.isOwn ? text.replaceAll("\n", "\r\n") : text, "stderr")
    if (this.isOwn) process.exitCode ||= 1
  }
}

/** The terminal that an element is shown on. Off screen there is none. */
export function sessionOf({ capabilities }: RenderContext): TerminalSession | undefined {
  return capabilities instanceof TerminalSession ? capabilities : undefined
}
