import type { BorderDrawing, OptimizedBuffer } from "./optimized-buffer.js"

/** Draws those rows of a border that lie from `firstRow` up to `endRow`. A corner stands only where two sides meet. */
export function drawBorder(
  buffer: Pick<OptimizedBuffer, "drawText">,
  x: number,
  y: number,
  width: number,
  height: number,
  { characters, sides, color }: BorderDrawing,
  firstRow: number,
  endRow: number,
): void {
  const left = sides.includes("left")
  const right = sides.includes("right")
  for (let row = Math.max(y, firstRow); row < Math.min(y + height, endRow); row++) {
    const isTop = row === y && sides.includes("top")
    if (isTop || (row === y + height - 1 && sides.includes("bottom"))) {
      const first = left ? (isTop ? characters.topLeft : characters.bottomLeft) : ""
      const last = right && width > 1 ? (isTop ? characters.topRight : characters.bottomRight) : ""
      const between = Math.max(0, width - Number(left) - Number(right))
      buffer.drawText(first + characters.horizontal.repeat(between) + last, x, row, color)
    } else {
      if (left) buffer.drawText(characters.vertical, x, row, color)
      if (right) buffer.drawText(characters.vertical, x + width - 1, row, color)
    }
  }
}
