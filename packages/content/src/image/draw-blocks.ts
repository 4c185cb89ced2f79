import { type Capabilities, type OptimizedBuffer, RGBA } from "@quoin/core"
import { type Pixels, resample } from "./pixels.js"

/** Fills a buffer with a picture: two pixels a cell in half blocks, or without colour, one as a shade. */
export function drawBlocks(
  buffer: OptimizedBuffer,
  pixels: Pixels,
  { colorDepth, unicode }: Capabilities,
  isLight: boolean,
): void {
  const { width, height } = buffer
  const perCell = unicode && colorDepth !== "none" ? 2 : 1
  const { data } = resample(pixels, width, height * perCell)
  const shades = unicode ? " ░▒▓█" : " .+*#"
  const colorAt = (x: number, y: number): RGBA | undefined => {
    const at = (y * width + x) * 4
    return data[at + 3]! < 128 ? undefined : RGBA.fromInts(data[at]!, data[at + 1]!, data[at + 2]!)
  }
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const top = colorAt(x, y * perCell)
      const bottom = colorAt(x, y * perCell + perCell - 1)
      if (!top) {
        if (bottom) buffer.setCell(x, y, "▄", bottom)
      } else if (colorDepth === "none") {
        const light = 0.2126 * top.r + 0.7152 * top.g + 0.0722 * top.b
        buffer.setCell(x, y, shades[Math.round((isLight ? 1 - light : light) * (shades.length - 1))]!)
      } else buffer.setCell(x, y, unicode ? "▀" : " ", top, bottom)
    }
  }
}
