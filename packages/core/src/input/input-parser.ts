import { decodeKeys } from "./decode-keys.js"
import { decodeMouse } from "./decode-mouse.js"
import { decodeCursorPosition, decodeReply } from "./decode-reply.js"
import type { FocusReport, InputEvent } from "./input-event.js"
import { PasteEvent } from "./key-event.js"
import { ALT, toKeyEvent } from "./key-stroke.js"
import { type Held, Scanner } from "./scanner.js"

/**
 * Turns a terminal's bytes into events, which are the same however the bytes are cut into chunks.
 * It keeps no time: its owner watches {@link held}, and calls {@link flush} when it has waited long enough.
 */
export class InputParser {
  #events: InputEvent[] = []
  #cursorPositionsDue = 0
  readonly #scanner = new Scanner({
    token: (sequence) => this.#decode(sequence),
    paste: (text) => this.#events.push(new PasteEvent(text)),
    dropped: (reason) => this.#events.push({ type: "dropped", reason }),
  })

  /** What is held back until more bytes come. */
  get held(): Held {
    return this.#scanner.held
  }

  /** Gives the events that these bytes complete. The bytes are not kept. */
  push(bytes: Uint8Array): InputEvent[] {
    this.#scanner.push(bytes)
    return this.#takeEvents()
  }

  /** Stops waiting: a lone ESC is the Escape key, a paste ends here, and half a sequence is unknown. */
  flush(): InputEvent[] {
    this.#scanner.flush()
    return this.#takeEvents()
  }

  /** Makes the next `CSI row ; column R` a reply. Unless one is expected, it is F3 with modifiers. */
  expectCursorPosition(): void {
    this.#cursorPositionsDue++
  }

  #takeEvents(): InputEvent[] {
    const events = this.#events
    this.#events = []
    return events
  }

  #decode(token: string): void {
    if (token.startsWith("\x1b\x1b")) {
      this.#decodeDoubled(token)
      return
    }
    const position = this.#cursorPosition(token)
    const strokes = position ? undefined : decodeKeys(token)
    if (strokes) for (const stroke of strokes) this.#events.push(toKeyEvent(stroke, token))
    else this.#events.push(position ?? decodeReport(token))
  }

  /** Some terminals send Alt+Up as ESC and then Up. Before anything but such a key, the ESC is the Escape key. */
  #decodeDoubled(token: string): void {
    const rest = token.slice(1)
    const mayBeReply = this.#cursorPositionsDue > 0 && decodeCursorPosition(rest) !== undefined
    const strokes = rest.length > 2 && !mayBeReply ? decodeKeys(rest) : undefined
    if (strokes?.length === 1) this.#events.push(toKeyEvent(strokes[0]!, token, ALT))
    else {
      this.#decode("\x1b")
      this.#decode(rest)
    }
  }

  #cursorPosition(token: string): InputEvent | undefined {
    const reply = this.#cursorPositionsDue > 0 ? decodeCursorPosition(token) : undefined
    if (reply) this.#cursorPositionsDue--
    return reply
  }
}

function decodeReport(sequence: string): InputEvent {
  return decodeMouse(sequence) ?? decodeFocus(sequence) ?? decodeReply(sequence) ?? { type: "unknown", sequence }
}

function decodeFocus(sequence: string): FocusReport | undefined {
  const focused = sequence === "\x1b[I"
  return focused || sequence === "\x1b[O" ? { type: "focus", focused, sequence } : undefined
}
