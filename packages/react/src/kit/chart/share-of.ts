import { clamp } from "@quoin/core/internal"

/** Where a value lies on a scale, from 0 to 1. A scale without extent puts everything at its bottom. */
export function shareOf(value: number, min: number, max: number): number {
  return max > min ? clamp((value - min) / (max - min), 0, 1) : 0
}
