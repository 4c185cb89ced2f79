import type { CellGrid } from "../cells/cell-grid.js"
import { FrameEncoder, type Point } from "../cells/frame-encoder.js"
import type { Scene } from "../scene/scene.js"
import type { StreamName } from "../terminal/io/streams.js"
import type { TerminalSession } from "../terminal/session.js"
import type { Screen } from "./screen.js"
import { Surface } from "./surface.js"

/** Hides the cursor and erases the screen, which is the state that an encoder starts from. */
export const START_AFRESH = "\x1b[?25l\x1b[H\x1b[J"

/** Shows a scene on the alternate screen. What the process prints meanwhile comes out afterwards. */
export class FullScreen implements Screen {
  // Without wrapping, a glyph that the terminal draws wider than expected cannot scroll the screen.
  readonly modes = { alternateScreen: true, autoWrap: false }
  readonly top = 0
  readonly #scene: Scene
  readonly #session: TerminalSession
  readonly #held = new OutputBuffer()
  #surface!: Surface
  #encoder!: FrameEncoder
  #prefix = ""

  constructor(scene: Scene, session: TerminalSession) {
    this.#scene = scene
    this.#session = session
    this.reset()
  }

  get shown(): CellGrid {
    return this.#encoder.shown
  }

  reset(): void {
    const { size, colorDepth } = this.#session
    this.#surface = new Surface(this.#scene, this.#session, size.width, size.height)
    this.#encoder = new FrameEncoder(this.#surface.grid, colorDepth, "absolute")
    this.#scene.resize(size, true)
    this.#prefix = START_AFRESH
  }

  recolor(): void {
    if (this.#surface.readDefaultColors()) this.#scene.damageAll()
  }

  draw(deltaTime: number, cursor: Point | undefined): void {
    this.#scene.settle()
    const damage = this.#surface.paint(deltaTime)
    this.#session.write(this.#encoder.encode(damage, cursor ?? this.#scene.caret, this.#prefix))
    this.#prefix = ""
  }

  print(text: string, stream: StreamName): void {
    this.#held.add(text, stream)
  }

  willLeave(): void {}

  didLeave(): void {
    for (const { text, stream } of this.#held.take()) this.#session.writeOriginal(text, stream)
  }
}

const MAX_LENGTH = 1 << 20

interface Entry {
  readonly text: string
  readonly stream: StreamName
}

/** What the process printed while it could not be shown. Only the newest is kept, and the loss is reported. */
class OutputBuffer {
  #entries: Entry[] = []
  #length = 0
  #dropped = 0

  add(text: string, stream: StreamName): void {
    this.#entries.push({ text, stream })
    this.#length += text.length
    // Trimming only once it has doubled keeps the cost of an entry constant.
    if (this.#length < 2 * MAX_LENGTH) return
    let count = 0
    for (; count < this.#entries.length - 1 && this.#length > MAX_LENGTH; count++) {
      this.#length -= this.#entries[count]!.text.length
      this.#dropped += this.#entries[count]!.text.length
    }
    this.#entries.splice(0, count)
  }

  /** Empties it, oldest first. */
  take(): Entry[] {
    const entries = this.#entries
    if (this.#dropped > 0)
      entries.unshift({ text: `[${this.#dropped} characters of earlier output were dropped]\n`, stream: "stderr" })
    this.#entries = []
    this.#length = this.#dropped = 0
    return entries
  }
}
