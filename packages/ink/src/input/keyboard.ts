import type { Cancel } from "@quoin/core"
import { type InputEvent, InputReader, type TerminalSession } from "@quoin/core/internal"
import type { KittyKeyboardOptions } from "./kitty.js"
import { bitsOfFlags } from "./kitty.js"

const ASK_KITTY = "\x1b[?u"
const KITTY_PATIENCE_MS = 200

const isKittyReply = (event: InputEvent): boolean => event.type === "reply" && event.kind === "keyboard-flags"

export interface KeyboardListener {
  events(events: InputEvent[]): void
  lost(): void
  /** Whether Quoin's own elements or hooks want keys. They do not ask as Ink's do. */
  isWantedByQuoin(): boolean
}

/** Reads stdin only while something wants keys, so that an app with nothing to wait for ends by itself. */
export class Keyboard {
  readonly #stdin: NodeJS.ReadStream
  readonly #session: TerminalSession
  readonly #listener: KeyboardListener
  #reader: InputReader | undefined
  #rawClaims = 0
  #pasteClaims = 0
  #isAway = false
  #isPasteOn = false
  #isUpdateDue = false
  /** Set while the terminal has yet to say whether it has the kitty protocol. */
  #question: { readonly flags: number; readonly cancel: Cancel } | undefined

  constructor(stdin: NodeJS.ReadStream, session: TerminalSession, listener: KeyboardListener) {
    this.#stdin = stdin
    this.#session = session
    this.#listener = listener
  }

  get isRawModeSupported(): boolean {
    return this.#stdin.isTTY === true
  }

  /** Calls are counted: raw mode holds until each `true` has had its `false`. */
  readonly setRawMode = (isOn: boolean): void => {
    if (!this.isRawModeSupported) {
      throw new Error(
        "Raw mode is not supported on this stdin, which is not a terminal. " +
          "Check isRawModeSupported from useStdin() before reading keys.",
      )
    }
    this.#rawClaims = Math.max(0, this.#rawClaims + (isOn ? 1 : -1))
    if (isOn) this.update()
    else this.updateSoon()
  }

  readonly setBracketedPasteMode = (isOn: boolean): void => {
    this.#pasteClaims = Math.max(0, this.#pasteClaims + (isOn ? 1 : -1))
    this.update()
  }

  requestKitty({ mode = "auto", flags: names }: KittyKeyboardOptions): void {
    const flags = bitsOfFlags(names)
    if (mode === "disabled" || !this.isRawModeSupported || !this.#session.interactive) return
    if (mode === "enabled") this.#session.setModes({ kittyFlags: flags })
    else {
      this.#question = { flags, cancel: this.#session.clock.schedule(() => this.#endQuestion(), KITTY_PATIENCE_MS) }
      this.update()
      this.#session.write(ASK_KITTY)
    }
  }

  setAway(isAway: boolean): void {
    this.#isAway = isAway
    if (isAway && this.#question) {
      // An answer that is still on its way would be typed into the next program.
      this.#reader?.drain(KITTY_PATIENCE_MS, isKittyReply)
      this.#endQuestion()
    }
    this.update()
  }

  /** Waits for the commit to end, as one component often lets go just before another takes hold. */
  updateSoon(): void {
    if (this.#isUpdateDue) return
    this.#isUpdateDue = true
    queueMicrotask(() => {
      this.#isUpdateDue = false
      this.update()
    })
  }

  update(): void {
    const canRead = this.isRawModeSupported && !this.#isAway
    const isWantedByQuoin = canRead && this.#listener.isWantedByQuoin()
    this.#setReading(canRead && (this.#rawClaims > 0 || this.#question !== undefined || isWantedByQuoin))
    const isPasteOn = canRead && (this.#pasteClaims > 0 || isWantedByQuoin)
    if (isPasteOn !== this.#isPasteOn) this.#session.setModes({ bracketedPaste: isPasteOn })
    this.#isPasteOn = isPasteOn
  }

  #setReading(isReading: boolean): void {
    if (!isReading) {
      this.#reader?.stop()
      this.#reader = undefined
    } else if (!this.#reader) {
      const stream = this.#stdin
      // An app's own listeners expect strings.
      stream.setEncoding?.("utf8")
      const fd = "fd" in stream && typeof stream.fd === "number" ? stream.fd : undefined
      this.#reader = new InputReader({ stream, fd, release: () => stream.pause?.() }, this.#session.clock, {
        events: (events) => this.#receive(events),
        lost: () => this.#listener.lost(),
      })
    }
  }

  #receive(events: InputEvent[]): void {
    if (this.#question && events.some(isKittyReply)) {
      this.#session.setModes({ kittyFlags: this.#question.flags })
      this.#endQuestion()
    }
    this.#listener.events(events)
  }

  #endQuestion(): void {
    this.#question?.cancel()
    this.#question = undefined
    this.updateSoon()
  }
}
