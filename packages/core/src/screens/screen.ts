import type { CellGrid } from "../cells/cell-grid.js"
import type { Point } from "../cells/frame-encoder.js"
import type { StreamName } from "../terminal/io/streams.js"
import type { Modes } from "../terminal/modes/modes.js"

/** A way of showing a scene on a terminal. */
export interface Screen {
  /** The modes that it needs. */
  readonly modes: Partial<Modes>
  /** The terminal's row at which it begins. */
  readonly top: number
  /** What it shows. */
  readonly shown: CellGrid
  /** Fits itself and the scene to the terminal, whose content may now be anything. */
  reset(): void
  /** The terminal's own colours have changed. */
  recolor(): void
  /** Paints the scene's damage and writes what changed. `cursor` stands in for the focused element's caret. */
  draw(deltaTime: number, cursor: Point | undefined): void
  /** Takes text that the process printed. */
  print(text: string, stream: StreamName): void
  /** The terminal is about to go back to the shell, for a while or for good. */
  willLeave(forGood: boolean): void
  /** The terminal is the shell's again. */
  didLeave(): void
}
