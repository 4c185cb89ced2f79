import type { ColorInput } from "../color/parse-color.js"
import type { BorderCharacters, BorderSide } from "./border.js"

export interface BorderDrawing {
  readonly characters: BorderCharacters
  readonly sides: readonly BorderSide[]
  readonly color?: ColorInput | undefined
}

/**
 * The one interface that everything paints through. Whatever falls outside the buffer, or outside the element being
 * painted, is clipped. Without colours, text takes the terminal's foreground and keeps the background that it finds.
 */
export interface OptimizedBuffer {
  readonly width: number
  readonly height: number
  /** Draws one row of text and returns the column after it. Control characters are left out. */
  drawText(
    text: string,
    x: number,
    y: number,
    fg?: ColorInput,
    bg?: ColorInput,
    attributes?: number,
    link?: string,
  ): number
  /** Replaces a cell, whatever was in it. */
  setCell(x: number, y: number, char: string, fg?: ColorInput, bg?: ColorInput, attributes?: number): void
  /** Draws one grapheme, blending its colours with the cell's background. */
  setCellWithAlphaBlending(
    x: number,
    y: number,
    char: string,
    fg?: ColorInput,
    bg?: ColorInput,
    attributes?: number,
  ): void
  /** An opaque colour erases what is below; a translucent one tints it. */
  fillRect(x: number, y: number, width: number, height: number, color: ColorInput): void
  drawBorder(x: number, y: number, width: number, height: number, border: BorderDrawing): void
  /** Draws another buffer, or a part of it. */
  drawFrameBuffer(
    x: number,
    y: number,
    source: OptimizedBuffer,
    sourceX?: number,
    sourceY?: number,
    sourceWidth?: number,
    sourceHeight?: number,
  ): void
  /** Clips what `draw` does to a box. It is told which rows can show, so that it may skip the others. */
  withinRect(x: number, y: number, width: number, height: number, draw: (top: number, bottom: number) => void): void
  /** Empties the buffer, and then fills it if a colour is given. */
  clear(color?: ColorInput): void
}
