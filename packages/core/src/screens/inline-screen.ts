import { clamp } from "../base/clamp.js"
import type { CellGrid } from "../cells/cell-grid.js"
import { FrameEncoder, type Point } from "../cells/frame-encoder.js"
import type { Scene } from "../scene/scene.js"
import type { Environment } from "../terminal/modes/capabilities.js"
import type { TerminalSession } from "../terminal/session.js"
import { sceneToText } from "./print.js"
import type { Screen } from "./screen.js"
import { Surface } from "./surface.js"

/** Erases from the cursor's row down. It starts in the second column, or tmux would file the screen as history. */
export const ERASE_DOWN = "\r\x1b[C\x1b[J\r\x1b[2K"
export const up = (rows: number): string => (rows > 0 ? `\x1b[${rows}A` : "")
/** What xterm.js answers to DA2. */
const XTERM_JS = "0;276;0"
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
  /** How wide the terminal really was when that frame was begun, if it has told. */
  #drawnWidth = Number.POSITIVE_INFINITY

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
    if (prefix && this.#drawn) this.#askWidth()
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
      if (forGood) lastFrame = sceneToText(this.#scene, this.#session)
    } finally {
      this.#session.write(`\x1b[?2026h${this.#takePrefix(this.#printed.length)}${lastFrame}\x1b[?2026l`)
      this.#drawn = undefined
    }
  }

  didLeave(): void {}

  /**
   * tmux tells of a resize late. A frame that is drawn meanwhile is cut off and not wrapped, and to count its rows as
   * wrapped would erase history.
   */
  #askWidth(): void {
    this.#drawnWidth = Number.POSITIVE_INFINITY
    if (!this.#session.env.TMUX) return
    this.#session.write("\x1b[?25l\x1b[9999C")
    this.#session.queryCursor((x) => {
      this.#drawnWidth = x + 1
    })
  }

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
    const { size } = this.#session
    // A row of spaces wraps only if something unfinished stands on the shell's line, which is then kept.
    const toTop = drawn ? up(reflowedRows(drawn, this.#drawnWidth, this.#session)) : wrapping(" ".repeat(size.width))
    const text = this.#printed.slice(0, length).replace(/\r?\n/g, "\r\n")
    this.#printed = this.#printed.slice(length)
    return `\x1b[?25l${toTop}${ERASE_DOWN}${text && wrapping(`${text}\x1b[m`)}`
  }
}

/** Which part of an inline app shows while it is taller than the terminal: its end, or the focused element. */
export class InlineWindow {
  readonly #scene: Scene
  #followsEnd = true
  #height = 0

  constructor(scene: Scene) {
    this.#scene = scene
    scene.root.onReveal = (top, bottom) => this.#reveal(top, bottom)
  }

  /** Settles the scene, and moves it into a window of this height. */
  settle(height: number): void {
    const scene = this.#scene
    const focused = scene.focus.current
    this.#height = height
    this.#scrollTo(this.#followsEnd || !focused ? Number.POSITIVE_INFINITY : -scene.root.translateY)
    scene.settle()
    if (!focused || scene.root.height <= height) return
    const { caretCell: caret, sceneNode: node } = focused
    const box = caret
      ? node.visiblePart(0, caret.y, node.width, caret.y + 1)
      : node.visiblePart(0, 0, node.width, node.height)
    if (box) this.#reveal(box.top, box.bottom)
    scene.settle()
  }

  #reveal(top: number, bottom: number): void {
    this.#scrollTo(Math.min(top, Math.max(0, bottom - this.#height)) - this.#scene.root.translateY)
  }

  #scrollTo(row: number): void {
    const { root } = this.#scene
    const last = Math.max(0, root.height - this.#height)
    root.translateY = -clamp(row, 0, last)
    this.#followsEnd = row >= last
  }
}

/** Nearly all terminals wrap long rows anew when they narrow. These cut them off, and no query tells which is which. */
function cutsRowsOff({ TERM = "", TMUX, XTERM_VERSION }: Environment): boolean {
  return !TMUX && (XTERM_VERSION !== undefined || /^(linux|st-|st$|vt\d)/.test(TERM))
}

/**
 * How many rows of a frame lie above the cursor once the terminal has a new width.
 * In doubt it counts too few: that leaves a scrap of the old frame, where too many would erase the user's history.
 */
function reflowedRows({ shown, cursor }: FrameEncoder, drawnWidth: number, session: TerminalSession): number {
  const { env, model, size } = session
  if (cutsRowsOff(env)) return cursor.y
  const used = (y: number): number => Math.min(shown.usedWidth(y), drawnWidth)
  const addedBy = (y: number): number => Math.max(0, Math.ceil(used(y) / size.width) - 1)
  let rows = cursor.y
  if (model === XTERM_JS) {
    // It wraps from the bottom up, moves its cursor down by each row that this adds, and skips the row that it is on.
    for (let y = shown.height - 1; y >= 0; y--) if (y !== rows) rows += addedBy(y)
    return rows
  }
  for (let y = 0; y < cursor.y; y++) rows += addedBy(y)
  // Some terminals leave the cursor's own row alone. tmux does not.
  return rows + (env.TMUX ? Math.floor(Math.min(cursor.x, Math.max(0, used(cursor.y) - 1)) / size.width) : 0)
}
