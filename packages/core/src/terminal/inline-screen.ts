import type { CellGrid } from "../cells/cell-grid.js"
import { FrameEncoder, type Point } from "../cells/frame-encoder.js"
import { clamp } from "../clamp.js"
import type { Scene } from "../scene/scene.js"
import { InlineWindow } from "./inline-window.js"
import { reflowedRows } from "./reflowed-rows.js"
import type { Screen } from "./screen.js"
import type { TerminalSession } from "./session.js"
import { Surface } from "./surface.js"
import { transcribe } from "./transcribe.js"

/** Erases from the cursor's row down. It starts in the second column, or tmux would file the screen as history. */
export const ERASE_DOWN = "\r\x1b[C\x1b[J\r\x1b[2K"
export const up = (rows: number): string => (rows > 0 ? `\x1b[${rows}A` : "")
const wrapping = (text: string): string => `\x1b[?7h${text}\x1b[?7l`

/**
 * Shows a scene under the shell's prompt, with what the process prints going above it.
 * It moves only within its own rows, and never holds more than the window does, so it cannot touch the history.
 */
export class InlineScreen implements Screen {
  readonly modes = { autoWrap: false }
  top = 0
  readonly #scene: Scene
  readonly #session: TerminalSession
  readonly #window: InlineWindow
  readonly #tracksTop: boolean
  #surface!: Surface
  #encoder!: FrameEncoder
  /** The encoder of the frame that stands on the terminal, if one does. */
  #drawn: FrameEncoder | undefined
  /** Printed text that waits for the next frame, or for the end of its line. */
  #printed = ""
  #isAway = false

  /** With `tracksTop`, it asks the terminal where it is, which the mouse needs to know. */
  constructor(scene: Scene, session: TerminalSession, tracksTop: boolean) {
    this.#scene = scene
    this.#session = session
    this.#window = new InlineWindow(scene)
    this.#tracksTop = tracksTop
    this.reset()
  }

  get shown(): CellGrid {
    return this.#encoder.shown
  }

  reset(): void {
    this.#isAway = false
    this.#scene.resize(this.#session.size, false)
    this.#createSurface()
  }

  recolor(): void {
    if (this.#surface.readDefaultColors()) this.#scene.damageAll()
  }

  draw(deltaTime: number, cursor: Point | undefined): void {
    const prefix = this.#takePrefix(this.#printed.lastIndexOf("\n") + 1)
    const { rowsTaken } = this.#encoder
    this.#window.settle(this.#session.size.height)
    const damage = this.#surface.paint(deltaTime)
    // Terminals disagree on whether rows that wrap below the cursor move it, so it waits where there are none.
    this.#encoder.restingPlace = { x: 0, y: clamp(this.#scene.root.height - 1, 0, damage.height - 1) }
    this.#session.write(this.#encoder.encode(damage, cursor ?? this.#scene.caret, prefix))
    this.#drawn = this.#encoder
    if (this.#tracksTop && (prefix || this.#encoder.rowsTaken !== rowsTaken)) {
      const row = this.#encoder.cursor.y
      this.#session.queryCursor((_, y) => {
        this.top = y - row
      })
    }
  }

  print(text: string): void {
    if (this.#isAway) this.#session.write(text)
    else this.#printed += text
    if (text.includes("\n")) this.#scene.requestFrame()
  }

  /** For good, the last frame stays, whole. For a while, it goes, to be drawn again below whatever comes. */
  willLeave(forGood: boolean): void {
    this.#isAway = true
    if (this.#printed && !this.#printed.endsWith("\n")) this.#printed += "\n"
    let lastFrame = ""
    try {
      if (forGood) lastFrame = transcribe(this.#scene, this.#session)
    } finally {
      this.#session.write(`\x1b[?2026h${this.#takePrefix(this.#printed.length)}${lastFrame}\x1b[?2026l`)
      this.#drawn = undefined
    }
  }

  didLeave(): void {}

  #createSurface(): void {
    const { size, colorDepth } = this.#session
    this.#surface = new Surface(this.#scene, this.#session, size.width, size.height)
    this.#encoder = new FrameEncoder(this.#surface.grid, colorDepth, "relative")
  }

  /** What must precede the next frame: the erasing of the last, and the first `length` characters of printed text. */
  #takePrefix(length: number): string {
    const drawn = this.#drawn
    if (drawn === this.#encoder) {
      if (length === 0 && !this.#isAway) return ""
      this.#createSurface()
    }
    const { size, env } = this.#session
    // A row of spaces wraps only if something unfinished stands on the shell's line, which is then kept.
    const toTop = drawn
      ? up(reflowedRows(drawn.shown, drawn.cursor, size.width, env))
      : wrapping(" ".repeat(size.width))
    const text = this.#printed.slice(0, length).replace(/\r?\n/g, "\r\n")
    this.#printed = this.#printed.slice(length)
    return `\x1b[?25l${toTop}${ERASE_DOWN}${text && wrapping(`${text}\x1b[m`)}`
  }
}
