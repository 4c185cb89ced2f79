import type { CellGrid } from "../cells/cell-grid.js"
import type { Scene } from "../scene/scene.js"
import type { StreamName } from "../terminal/io/streams.js"
import type { TerminalSession } from "../terminal/session.js"
import { sceneToText } from "./print.js"
import type { Screen } from "./screen.js"
import { Surface } from "./surface.js"

/** Stands in where nobody watches, as in a pipe or a log: it prints the last frame, once, as plain text. */
export class PlainScreen implements Screen {
  readonly modes = {}
  readonly top = 0
  readonly #scene: Scene
  readonly #session: TerminalSession
  readonly #fillsHeight: boolean

  constructor(scene: Scene, session: TerminalSession, fillsHeight: boolean) {
    this.#scene = scene
    this.#session = session
    this.#fillsHeight = fillsHeight
    this.reset()
  }

  get shown(): CellGrid {
    const scene = this.#scene
    scene.settle()
    const surface = new Surface(scene, this.#session, scene.root.width, scene.root.height)
    surface.paint(0)
    return surface.grid
  }

  reset(): void {
    this.#scene.resize(this.#session.size, this.#fillsHeight)
  }

  recolor(): void {}

  draw(): void {
    this.#scene.settle()
  }

  print(text: string, stream: StreamName): void {
    this.#session.writeOriginal(text, stream)
  }

  willLeave(): void {
    const text = sceneToText(this.#scene, this.#session).trimEnd()
    if (text) this.#session.write(`${text}\n`)
  }

  didLeave(): void {}
}
