export type TextAlign = "left" | "center" | "right"

/** Where a row of `width` cells begins within `room`. One that does not fit begins at the left. */
export function alignedOffset(width: number, room: number, align: TextAlign | undefined): number {
  const spare = Math.max(0, room - width)
  return align === "right" ? spare : align === "center" ? spare >> 1 : 0
}
