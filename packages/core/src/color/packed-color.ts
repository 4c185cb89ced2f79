/**
 * A colour in one 32-bit integer, as cells store it.
 *
 * The top byte is the alpha and the rest is 0xRRGGBB. An alpha of 254 is reserved: it marks an opaque colour that
 * belongs to the terminal, whose rest is a palette index or {@link DEFAULT_SLOT}.
 */
export type PackedColor = number

const PALETTE_MARK = 254
const DEFAULT_SLOT = 256

export const TRANSPARENT: PackedColor = 0
/** The terminal's own foreground or background, whichever it is used as. */
export const DEFAULT_COLOR: PackedColor = packIndex(DEFAULT_SLOT)

export function packRgb(rgb: number, alpha = 255): PackedColor {
  if (alpha === 0) return TRANSPARENT
  return ((alpha === PALETTE_MARK ? 255 : alpha) << 24) | rgb
}

export function packIndex(index: number): PackedColor {
  return (PALETTE_MARK << 24) | index
}

export function isOpaque(color: PackedColor): boolean {
  return color >>> 24 >= PALETTE_MARK
}

/** Whether the terminal decides what the colour looks like: the default colour and the indexed ones. */
export function isPaletteColor(color: PackedColor): boolean {
  return color >>> 24 === PALETTE_MARK
}

export function alphaOf(color: PackedColor): number {
  return isOpaque(color) ? 255 : color >>> 24
}
