import type { Cancel, Clock } from "../base/clock.js"
import type { InputEvent } from "../input/input-event.js"
import { InputReader } from "./io/input-reader.js"
import type { InputSource } from "./io/input-source.js"
import type { Output } from "./io/output.js"
import { type Modes, NO_REPORTS } from "./modes/modes.js"
import type { CursorCallback, Queries } from "./modes/queries.js"
import { enterModes, leaveModes, switchModes } from "./modes/switch-modes.js"

export interface RawModeParts {
  readonly output: Output
  readonly source: InputSource | undefined
  /** The owner reads the input itself, and so may ask for reports. */
  readonly isReadElsewhere: boolean
  readonly queries: Queries
  readonly clock: Clock
  /** What else was set up for this stretch, to be undone at its end. */
  readonly undo: readonly Cancel[]
  events(events: InputEvent[]): void
  lost(): void
}

/** One stretch of having the terminal: raw mode, the modes and the queries, from construction until {@link end}. */
export class RawModeSession {
  readonly #parts: RawModeParts
  readonly #reader: InputReader | undefined
  #modes: Modes

  constructor(parts: RawModeParts, modes: Modes) {
    const { output, source, queries, clock } = parts
    this.#parts = parts
    // Raw mode comes first: replies must not be echoed, and a job in the background is stopped before it draws.
    this.#reader = source && new InputReader(source, clock, parts)
    this.#modes = this.#usable(modes)
    output.write(enterModes(this.#modes) + (source ? queries.askAppearance(!modes.alternateScreen) : ""))
  }

  setModes(modes: Modes): void {
    const from = this.#modes
    this.#modes = this.#usable(modes)
    this.#parts.output.write(switchModes(from, this.#modes))
  }

  queryCursor(callback: CursorCallback): void {
    if (!this.#reader) return
    this.#reader.expectCursorPosition()
    this.#parts.output.write(this.#parts.queries.askCursor(callback))
  }

  end(): void {
    const { output, queries, undo } = this.#parts
    for (const cancel of undo) cancel()
    queries.muteCallbacks()
    output.write(leaveModes(this.#modes))
    // A reply that is still on its way would be typed into the next program.
    this.#reader?.drain(queries.patienceMs, (event) => {
      if (event.type === "reply") queries.observe(event)
      return !queries.outstanding
    })
    queries.abandon()
    this.#reader?.stop()
  }

  /** With nobody to read them, reports would be echoed on the screen. */
  #usable(modes: Modes): Modes {
    return this.#reader || this.#parts.isReadElsewhere ? modes : { ...modes, ...NO_REPORTS }
  }
}
