import { RGBA } from "@quoin/core"

/** Hue up to 360, saturation and value up to 100, and alpha up to 255. None is rounded. */
export interface Hsva {
  readonly h: number
  readonly s: number
  readonly v: number
  readonly a: number
}

export type Rgb = readonly [r: number, g: number, b: number]

export function toRgb({ h, s, v }: Hsva): Rgb {
  const channel = (turn: number): number => {
    const sector = (turn + h / 60) % 6
    const dip = Math.max(0, Math.min(sector, 4 - sector, 1))
    return Math.round((255 * v * (100 - s * dip)) / 10_000)
  }
  return [channel(5), channel(3), channel(1)]
}

/** A grey has no hue, and black no saturation either, so those are kept from `before`. */
export function fromRgb([r, g, b]: Rgb, before: Hsva): Hsva {
  const top = Math.max(r, g, b)
  const spread = top - Math.min(r, g, b)
  const sector = top === r ? (g - b) / spread + 6 : top === g ? (b - r) / spread + 2 : (r - g) / spread + 4
  return {
    h: spread === 0 ? before.h : (sector % 6) * 60,
    s: top === 0 ? before.s : (100 * spread) / top,
    v: (100 * top) / 255,
    a: before.a,
  }
}

/** The colour without its alpha, as a cell can show it. */
export function toOpaque(color: Hsva): RGBA {
  return RGBA.fromInts(...toRgb(color))
}

/** The colour as `readColor` gives it. */
export function toHex(color: Hsva): string {
  return `${toOpaque(color)}${color.a === 255 ? "" : color.a.toString(16).padStart(2, "0")}`
}

export function fromHex(hex: string, before: Hsva): Hsva {
  const byteAt = (index: number): number => Number.parseInt(hex.slice(index, index + 2) || "ff", 16)
  return { ...fromRgb([byteAt(1), byteAt(3), byteAt(5)], before), a: byteAt(7) }
}
