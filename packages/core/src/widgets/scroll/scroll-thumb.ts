import { clamp } from "../../base/clamp.js"
import type { OptimizedBuffer } from "../../cells/optimized-buffer.js"
import type { ColorInput } from "../../color/parse-color.js"
import { themeOverridesOf } from "../../scene/tree/inherited-theme.js"
import type { Renderable } from "../../scene/tree/renderable.js"
import { TextAttributes } from "../../text/text-attributes.js"

export type Orientation = "vertical" | "horizontal"

/** How much there is to scroll through, how much of it shows, and from where. */
export interface ScrollRange {
  readonly scrollSize: number
  readonly viewportSize: number
  readonly scrollPosition: number
}

export interface Thumb {
  readonly start: number
  readonly length: number
}

/** Where the thumb lies on a track. It touches an end only when the view does. */
export function thumbOf({ scrollSize, viewportSize, scrollPosition }: ScrollRange, track: number): Thumb {
  const length = clamp(Math.round((track * viewportSize) / scrollSize), 1, track - 1)
  const travel = track - length
  const last = scrollSize - viewportSize
  if (scrollPosition <= 0 || scrollPosition >= last) return { start: scrollPosition <= 0 ? 0 : travel, length }
  const start = Math.round((travel * scrollPosition) / last)
  return { start: travel < 2 ? start : clamp(start, 1, travel - 1), length }
}

export interface TrackLook {
  readonly orientation: Orientation
  readonly unicode: boolean
  readonly focused: boolean
  readonly foregroundColor?: ColorInput | undefined
  readonly backgroundColor?: ColorInput | undefined
}

/** The track, the thumb, and the thumb with the focus. They differ in shape, so that they need no colour. */
const GLYPHS = { vertical: "│┃█", horizontal: "─━█" }
const ASCII_GLYPHS = { vertical: "|#@", horizontal: "-#@" }

/** Draws a scroll bar, or nothing if all of the range shows. */
export function drawTrack(
  buffer: OptimizedBuffer,
  x: number,
  y: number,
  track: number,
  range: ScrollRange,
  look: TrackLook,
): void {
  if (range.scrollSize <= range.viewportSize) return
  const { start, length } = thumbOf(range, track)
  const glyphs = (look.unicode ? GLYPHS : ASCII_GLYPHS)[look.orientation]
  const vertical = look.orientation === "vertical"
  for (let at = 0; at < track; at++) {
    const column = vertical ? x : x + at
    const row = vertical ? y + at : y
    if (at >= start && at < start + length)
      buffer.drawText(glyphs[look.focused ? 2 : 1]!, column, row, look.foregroundColor)
    else
      buffer.drawText(
        glyphs[0]!,
        column,
        row,
        look.backgroundColor,
        undefined,
        look.backgroundColor ? 0 : TextAttributes.DIM,
      )
  }
}

/** The colours that the app's theme gives a scroll bar. */
export function trackColorsOf(
  element: Renderable,
  focused: boolean,
): Pick<TrackLook, "foregroundColor" | "backgroundColor"> {
  const { accent, muted, border } = themeOverridesOf(element).colors
  return { foregroundColor: (focused ? accent : undefined) ?? muted, backgroundColor: border }
}
