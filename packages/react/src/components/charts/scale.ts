import { clamp } from "@quoin/core/widget"

/** The glyph of the `index`th cell of a bar that is `length` cells long. Even the shortest bar shows. */
export function cellOfBar(steps: readonly string[], length: number, index: number): string {
  const filled = Math.round((length - index) * steps.length)
  return steps[Math.min(steps.length, index === 0 ? Math.max(1, filled) : filled) - 1] ?? ""
}

/** Where a value lies on a scale, from 0 to 1. A scale without extent puts everything at its bottom. */
export function shareOf(value: number, min: number, max: number): number {
  return max > min ? clamp((value - min) / (max - min), 0, 1) : 0
}
