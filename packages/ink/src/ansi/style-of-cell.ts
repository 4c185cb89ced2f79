import { type RGBA, TextAttributes, type TextStyle } from "@quoin/core"
import { DEFAULT_COLOR, isOpaque, isPaletteColor, packedOf, safeAddress } from "@quoin/core/internal"
import { AnsiStyle } from "./ansi-style.js"
import { AnsiText } from "./ansi-text.js"
import { chalk, colorize, PALETTE } from "./colorize.js"

const ATTRIBUTES = [
  ["dim", TextAttributes.DIM],
  ["bold", TextAttributes.BOLD],
  ["italic", TextAttributes.ITALIC],
  ["underline", TextAttributes.UNDERLINE],
  ["inverse", TextAttributes.INVERSE],
  ["hidden", TextAttributes.HIDDEN],
  ["strikethrough", TextAttributes.STRIKETHROUGH],
] as const

function nameOf(color: RGBA | undefined): string | undefined {
  const packed = color ? packedOf(color) : DEFAULT_COLOR
  if (!color || packed === DEFAULT_COLOR || !isOpaque(packed)) return undefined
  if (!isPaletteColor(packed)) return `rgb(${color.toInts().slice(0, 3)})`
  return PALETTE[packed & 0xff] ?? `ansi256(${packed & 0xff})`
}

/** The style that some wrapping in codes gives. */
export function styleOf(wrap: (text: string) => string): AnsiStyle {
  return new AnsiText(wrap(" ")).spans()[0]?.style ?? AnsiStyle.plain
}

/** The codes for a style of Quoin's own, as far as chalk would write them here. */
export function styleOfCell({ fg, bg, attributes = 0, link }: TextStyle): AnsiStyle {
  return styleOf((text) => {
    let styled = colorize(text, nameOf(fg), nameOf(bg))
    for (const [name, bit] of ATTRIBUTES) if (attributes & bit) styled = chalk[name](styled)
    return link && chalk.level > 0 ? `\x1b]8;;${safeAddress(link)}\x07${styled}` : styled
  })
}
