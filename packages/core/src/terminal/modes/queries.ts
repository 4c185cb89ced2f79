import type { Clock } from "../../base/clock.js"
import type { Reply } from "../../input/input-event.js"

const COLORS = "\x1b]10;?\x1b\\\x1b]11;?\x1b\\"
const COLOR_SCHEME = "\x1b[?996n"
const MODEL = "\x1b[>c"
const CURSOR_POSITION = "\x1b[6n"
/** Nearly every terminal answers DA1, and all answer in order, so no earlier query is answered after it. */
const SENTINEL = "\x1b[c"
const PATIENCE_MS = 500

export type CursorCallback = (x: number, y: number) => void

/** Keeps count of the replies that a terminal still owes. Each `ask` method returns the bytes to send. */
export class Queries {
  readonly #clock: Clock
  #sentinels = 0
  #cursorCallbacks: CursorCallback[] = []
  #askedAt = 0
  #silent = false

  constructor(clock: Clock) {
    this.#clock = clock
  }

  get outstanding(): boolean {
    return this.#sentinels > 0 || this.#cursorCallbacks.length > 0
  }

  /** How much longer the outstanding replies are worth waiting for. */
  get patienceMs(): number {
    return this.outstanding ? Math.max(0, this.#askedAt + PATIENCE_MS - this.#clock.now()) : 0
  }

  askAppearance(withModel = false): string {
    return this.#withSentinel(COLORS + COLOR_SCHEME + (withModel ? MODEL : ""))
  }

  askColors(): string {
    return this.#withSentinel(COLORS)
  }

  askCursor(callback: CursorCallback): string {
    this.#cursorCallbacks.push(callback)
    this.#askedAt = this.#clock.now()
    return CURSOR_POSITION
  }

  observe(reply: Reply): void {
    this.#silent = false
    if (reply.kind === "cursor-position") this.#cursorCallbacks.shift()?.(reply.x, reply.y)
    else if (reply.kind === "device-attributes" && this.#sentinels > 0) this.#sentinels--
  }

  /** From now on the replies that are owed are only counted: their askers have moved on. */
  muteCallbacks(): void {
    this.#cursorCallbacks.fill(() => {})
  }

  /** Stops expecting anything. A terminal that left a sentinel unanswered is not kept waiting for again. */
  abandon(): void {
    this.#silent ||= this.#sentinels > 0
    this.#sentinels = 0
    this.#cursorCallbacks = []
  }

  #withSentinel(queries: string): string {
    if (this.#silent) return ""
    this.#sentinels++
    this.#askedAt = this.#clock.now()
    return queries + SENTINEL
  }
}
