import { alphaOf, isOpaque, type PackedColor, packRgb, TRANSPARENT } from "./packed-color.js"
import { rgbOf } from "./palette.js"

/** Lays `top` over `below`. `defaultRgb` is what `below` looks like if it is the terminal's default. */
export function blend(top: PackedColor, below: PackedColor, defaultRgb: number): PackedColor {
  if (top === TRANSPARENT) return below
  if (isOpaque(top) || below === TRANSPARENT) return top
  const topAlpha = alphaOf(top)
  const alpha = topAlpha + (alphaOf(below) * (255 - topAlpha)) / 255
  const share = topAlpha / alpha
  const under = rgbOf(below, defaultRgb)
  let rgb = 0
  for (let shift = 0; shift <= 16; shift += 8) {
    const from = (under >> shift) & 0xff
    rgb |= Math.round(from + (((top >> shift) & 0xff) - from) * share) << shift
  }
  return packRgb(rgb, Math.round(alpha))
}

/** Scales a colour's alpha. */
export function fade(color: PackedColor, opacity: number, defaultRgb: number): PackedColor {
  return opacity === 1 ? color : packRgb(rgbOf(color, defaultRgb), Math.round(alphaOf(color) * opacity))
}
