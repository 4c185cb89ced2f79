/** How a box that Yoga has put between cells comes to lie on whole ones, along one axis. */
export interface Rounding {
  /** The start of the box. `origin` is how far the parent's exact corner lies from the cell that it was given. */
  place(origin: number, offset: number): number
  /** The cells that a box takes which exactly begins at `start`. */
  span(start: number, size: number): number
  /** The width that content is measured in. */
  room(width: number): number
}

/** Yoga computes in 32-bit floats, so a whole number can come out slightly under. */
const EPSILON = 1e-3

export const nearestCell = (value: number): number => Math.floor(value + 0.5 + EPSILON)

/** Each edge goes to the nearest cell, so boxes that meet neither overlap nor leave a gap. */
export const ROUND_EDGES: Rounding = {
  place: (origin, offset) => nearestCell(origin + offset),
  span: (start, size) => nearestCell(start + size) - nearestCell(start),
  room: (width) => Math.floor(width + EPSILON),
}
