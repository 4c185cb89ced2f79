import { nearestCell, ROUND_EDGES, type Rounding } from "@quoin/core/internal"

/** Yoga takes numbers that lie this close for equal. */
const TOLERANCE = 1e-4
const cellBelow = (value: number): number => Math.floor(value + TOLERANCE)
const cellAbove = (value: number): number => Math.ceil(value - TOLERANCE)

/** Ink leaves the rounding to Yoga, which rounds a box's offset in its parent, and not its place on the screen. */
export const BOX_ROUNDING: Rounding = { ...ROUND_EDGES, place: (_origin, offset) => nearestCell(offset) }

/** Yoga rounds a text outwards, so that it never gets less room than it was measured in. */
export const TEXT_ROUNDING: Rounding = {
  place: (_origin, offset) => cellBelow(offset),
  span: (start, size) => (cellBelow(size) === cellAbove(size) ? cellBelow : cellAbove)(start + size) - cellBelow(start),
  room: (width) => width,
}
