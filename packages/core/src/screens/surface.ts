import { CellBuffer } from "../cells/cell-buffer.js"
import { CellGrid } from "../cells/cell-grid.js"
import type { Damage } from "../cells/damage.js"
import type { Scene } from "../scene/scene.js"
import type { TerminalSession } from "../terminal/session.js"

/** What is known of the colours that the cells will be seen against. */
type Backdrop = Partial<Pick<TerminalSession, "foreground" | "background" | "themeMode">>

const GUESSED_COLORS = {
  dark: { foreground: 0xffffff, background: 0x000000 },
  light: { foreground: 0x000000, background: 0xffffff },
}

/** The cells that a scene is painted into. It starts out wholly damaged. */
export class Surface {
  readonly grid: CellGrid
  readonly #canvas: CellBuffer
  readonly #scene: Scene
  readonly #backdrop: Backdrop

  constructor(scene: Scene, backdrop: Backdrop, width: number, height: number) {
    this.grid = new CellGrid(width, height, false)
    this.#canvas = new CellBuffer(this.grid)
    this.#scene = scene
    this.#backdrop = backdrop
    scene.resetDamage(width, height)
    this.readDefaultColors()
  }

  /** Takes the terminal's colours for blending. Returns whether a cell can have come out differently without them. */
  readDefaultColors(): boolean {
    const { foreground, background, themeMode } = this.#backdrop
    const guess = GUESSED_COLORS[themeMode ?? "dark"]
    this.#canvas.defaults = { foreground: foreground ?? guess.foreground, background: background ?? guess.background }
    return this.#canvas.hasBlended
  }

  paint(deltaTime: number): Damage {
    return this.#scene.paint(this.#canvas, deltaTime)
  }
}
