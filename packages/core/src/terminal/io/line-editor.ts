import type { Cancel, Clock } from "../../base/clock.js"
import type { InputEvent } from "../../input/input-event.js"
import { graphemeStart } from "../../text/graphemes.js"
import { stringWidth } from "../../text/width.js"
import { hasJobControl, stopJob, watchJobControl } from "../process/job-control.js"
import { listenToProcess } from "../process/process-events.js"
import { DEFAULT_EXIT_SIGNALS, ProcessGuard } from "../process/process-guard.js"
import { InputReader } from "./input-reader.js"
import { borrow } from "./input-source.js"
import type { LineInput, LineOptions, LineResult } from "./line-reader.js"
import type { InputStream, OutputStream } from "./streams.js"
import { isEnter, isTyped, type TypeAhead, type TypedKey } from "./type-ahead.js"

export interface LineEditorParts {
  readonly stdin: InputStream
  readonly stdout: OutputStream
  readonly clock: Clock
  readonly typeAhead: TypeAhead
  /** Ctrl+C was pressed while no line was being read. */
  interrupt(): void
}

interface Line extends LineOptions {
  text: string
  prompt(): void
  finish(result: LineResult): void
}

/**
 * Edits lines as a terminal's driver does, which is what screen readers and dumb terminals follow best. The driver
 * itself would echo a password that is typed before its prompt has shown.
 */
export class LineEditor implements LineInput {
  readonly isTerminal = true
  readonly echoes = false
  readonly #parts: LineEditorParts
  readonly #stopListening: Cancel | undefined
  #release: Cancel | undefined
  #line: Line | undefined
  #lastSequence = ""
  #hasEnded = false

  constructor(parts: LineEditorParts) {
    this.#parts = parts
    this.#stopListening = this.#isOwn ? listenToProcess({ SIGINT: () => this.#interrupt() }) : undefined
    this.#acquire()
  }

  read(prompt: () => void, options: LineOptions = {}): Promise<LineResult> {
    return new Promise((finish) => {
      // What was typed during a pause is blind.
      if (!this.#release) this.#parts.typeAhead.collect()
      this.#acquire()
      this.#line = { ...options, text: "", prompt, finish }
      prompt()
      this.#edit()
    })
  }

  discard(): void {
    this.#parts.typeAhead.take()
  }

  pause(): void {
    this.#release?.()
    this.#release = undefined
  }

  close(): void {
    this.pause()
    this.#stopListening?.()
  }

  get #isOwn(): boolean {
    return this.#parts.stdin === process.stdin
  }

  #acquire(): void {
    if (this.#release) return
    const { stdin, clock } = this.#parts
    const reader = new InputReader(borrow(stdin), clock, {
      events: (events) => this.#receive(events),
      lost: () => {
        this.#hasEnded = true
        this.#edit()
      },
    })
    const guard = new ProcessGuard(
      DEFAULT_EXIT_SIGNALS.filter((signal) => signal !== "SIGINT"),
      () => this.pause(),
    )
    if (this.#isOwn) guard.arm()
    const unwatch =
      this.#isJob && watchJobControl({ stopRequested: () => this.#stop(), continued: () => this.#redraw() })
    this.#release = () => {
      reader.stop()
      guard.disarm()
      if (unwatch) unwatch()
    }
  }

  get #isJob(): boolean {
    return this.#isOwn && hasJobControl()
  }

  #receive(events: readonly InputEvent[]): void {
    for (const [index, key] of events.filter(isTyped).entries()) {
      const sequence = key.type === "key" ? key.sequence : ""
      const endsCrLf = sequence === "\n" && this.#lastSequence === "\r"
      this.#lastSequence = sequence
      if (sequence === "\x03") return void this.#interrupt()
      if (sequence === "\x1a") return void this.#stop()
      if (!endsCrLf) this.#parts.typeAhead.push(key, index === 0 && !this.#line)
    }
    this.#edit()
  }

  /** Applies the keys that wait, as far as the end of the line. */
  #edit(): void {
    const { typeAhead, stdout } = this.#parts
    const line = this.#line
    if (!line) return
    const keys = typeAhead.take()
    const isBlind = line.confirms && keys.some((key) => typeAhead.isBlind(key))
    let echo = ""
    let result: LineResult | undefined
    for (const [index, key] of isBlind ? [] : keys.entries()) {
      if (isEnter(key)) result = { line: line.text }
      else if (key.type === "key" && key.sequence === "\x04" && line.text === "") result = { end: "input" }
      else echo += applyKey(line, key)
      if (!result) continue
      typeAhead.restore(keys.slice(index + 1))
      break
    }
    if (echo !== "" && !line.secret) stdout.write(echo)
    if (result || this.#hasEnded) this.#finish(result ?? { end: "input" })
  }

  #finish(result: LineResult): void {
    const line = this.#line
    this.#line = undefined
    line?.finish(result)
  }

  #interrupt(): void {
    this.discard()
    if (this.#line) this.#finish({ end: "interrupt" })
    else this.#parts.interrupt()
  }

  #stop(): void {
    if (!this.#isJob) return
    this.pause()
    stopJob(() => this.#redraw())
  }

  /** The shell has had the terminal. */
  #redraw(): void {
    const line = this.#line
    this.pause()
    this.#acquire()
    line?.prompt()
    if (line && !line.secret) this.#parts.stdout.write(echoOf(line.text))
  }
}

/** A tab shows as a space, so that it can be erased like one. */
const echoOf = (text: string): string => text.replaceAll("\t", " ")

/** Types a key, or carries out Backspace, Ctrl+W or Ctrl+U. Returns the echo. */
function applyKey(line: Line, key: TypedKey): string {
  const { text } = line
  const kept = key.type === "key" ? lengthAfter(key.sequence, text) : undefined
  if (kept !== undefined) {
    line.text = text.slice(0, kept)
    return "\b \b".repeat(stringWidth(echoOf(text.slice(kept))))
  }
  const typed = key.type === "key" && key.sequence === "\t" ? "\t" : key.text.replace(/[^\P{Cc}\t]/gu, " ")
  line.text += typed
  return echoOf(typed)
}

function lengthAfter(sequence: string, text: string): number | undefined {
  if (sequence === "\x7f" || sequence === "\b") return text === "" ? 0 : graphemeStart(text, text.length)
  if (sequence === "\x17") return text.trimEnd().lastIndexOf(" ") + 1
  return sequence === "\x15" ? 0 : undefined
}
