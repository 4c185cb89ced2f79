import { CellGrid } from "../cells/cell-grid.js"
import type { Scene } from "../scene/scene.js"
import { describeTree } from "../scene/tree/describe-tree.js"
import type { TerminalSession } from "../terminal/session.js"
import { wrapText } from "../text/wrap.js"
import { ERASE_DOWN, up } from "./inline-screen.js"
import type { Screen } from "./screen.js"

/** Shows a scene in words, under the shell's prompt, for a screen reader. It writes only when the words change. */
export class ReaderScreen implements Screen {
  readonly modes = {}
  readonly top = 0
  /** It has no cells. */
  readonly shown = new CellGrid(0, 0, false)
  readonly #scene: Scene
  readonly #session: TerminalSession
  /** The rows that stand on the terminal, above the cursor. */
  #rows: readonly string[] = []
  #printed = ""
  #isAway = false

  constructor(scene: Scene, session: TerminalSession) {
    this.#scene = scene
    this.#session = session
    this.reset()
  }

  reset(): void {
    this.#isAway = false
    this.#scene.resize(this.#session.size, false)
  }

  recolor(): void {}

  draw(): void {
    this.#scene.settle()
    // Rows that have left the window could not be erased again.
    if (this.#session.interactive) this.#show(this.#describe().slice(-Math.max(1, this.#session.size.height - 1)))
  }

  print(text: string): void {
    if (this.#isAway || !this.#session.interactive) this.#session.write(text)
    else this.#printed += text
    this.#scene.requestFrame()
  }

  willLeave(forGood: boolean): void {
    this.#isAway = true
    if (this.#printed && !this.#printed.endsWith("\n")) this.#printed += "\n"
    this.#show(forGood ? this.#describe() : [])
  }

  didLeave(): void {}

  #describe(): string[] {
    const text = describeTree(this.#scene.root.sceneNode)
    if (!text) return []
    return wrapText(text, this.#session.size.width, "word").map(({ start, end }) => text.slice(start, end))
  }

  /** Rows that stay the same at the top are left alone, so that they are not read out again. */
  #show(rows: readonly string[]): void {
    const printed = this.#printed.slice(0, this.#printed.lastIndexOf("\n") + 1)
    let kept = 0
    while (!printed && kept < rows.length && rows[kept] === this.#rows[kept]) kept++
    const stale = this.#rows.length - kept
    const text =
      printed +
      rows
        .slice(kept)
        .map((row) => `${row}\n`)
        .join("")
    this.#session.write(
      (stale > 0 ? up(stale) + ERASE_DOWN : "") + (this.#session.interactive ? text.replace(/\r?\n/g, "\r\n") : text),
    )
    this.#printed = this.#printed.slice(printed.length)
    this.#rows = rows
  }
}
