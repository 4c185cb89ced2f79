import type { Screen } from "@quoin/core/internal"

/** A screen with the calls that Ink's API adds. */
export interface InkScreen extends Screen {
  /** Where the terminal's cursor shows, from the app's corner. */
  cursor: { readonly x: number; readonly y: number } | undefined
  /** React has changed the tree. `printed` holds the new lines of `<Static>`. */
  committed(printed: string): void
  /** Takes the app off the terminal until it next changes. */
  clear(): void
}

/** What a screen tells the app. */
export interface ScreenListener {
  /** Runs the drawing of one frame. */
  timeFrame(draw: () => void): void
  /** The terminal has been given away, or has come back. */
  setAway(isAway: boolean): void
}
