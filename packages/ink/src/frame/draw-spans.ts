import type { OptimizedBuffer } from "@quoin/core"
import type { Span } from "../ansi/ansi-text.js"
import { FrameCanvas } from "./frame-canvas.js"

/** Draws one row of spans. */
export function drawSpans(buffer: OptimizedBuffer, spans: readonly Span[], x: number, y: number): void {
  let column = x
  for (const { text, style } of spans) {
    const link = buffer instanceof FrameCanvas ? buffer.tagOf(style) : style.link
    column = buffer.drawText(text, column, y, style.fg, style.bg, style.attributes, link)
  }
}
