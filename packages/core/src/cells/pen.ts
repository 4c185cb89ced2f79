import { DEFAULT_COLOR, isPaletteColor, type PackedColor, packIndex } from "../color/packed-color.js"
import { nearestOf16, nearestOf256, rgbOf } from "../color/palette.js"
import { TextAttributes } from "../text/text-attributes.js"
import type { ByteWriter } from "./byte-writer.js"

/** How many colours a terminal shows. */
export type ColorDepth = "truecolor" | "256" | "16" | "none"

/** The SGR codes that set and that clear each attribute, in the order of their bits. */
const SET_CODES = [1, 2, 3, 4, 5, 7, 8, 9]
const CLEAR_CODES = [22, 22, 23, 24, 25, 27, 28, 29]
/** One code clears both of these. */
const INTENSITY = TextAttributes.BOLD | TextAttributes.DIM
const FOREGROUND = 30
const BACKGROUND = 40
const SEMICOLON = 0x3b
/** Terminals cut or refuse longer addresses. */
const MAX_LINK_LENGTH = 2083

function reduce(color: PackedColor, depth: ColorDepth): PackedColor {
  if (depth === "none" || color === DEFAULT_COLOR) return DEFAULT_COLOR
  if (isPaletteColor(color) && (depth === "256" || (color & 0xff) < 16)) return color
  return packIndex((depth === "256" ? nearestOf256 : nearestOf16)(rgbOf(color, 0)))
}

/** Percent-encodes all but printable ASCII, so that an address cannot end the sequence that holds it. */
export function safeAddress(link: string): string {
  const address = link.replace(/[^\x21-\x7e]+/g, (run) =>
    Array.from(new TextEncoder().encode(run), (byte) => `%${byte.toString(16).padStart(2, "0").toUpperCase()}`).join(
      "",
    ),
  )
  return address.length > MAX_LINK_LENGTH ? "" : address
}

/** The colours, attributes and link that the terminal draws with. It writes only what changes. */
export class Pen {
  /** As last asked for, before the colour depth is applied. */
  fg = DEFAULT_COLOR
  bg = DEFAULT_COLOR
  attributes = 0
  #shownFg = DEFAULT_COLOR
  #shownBg = DEFAULT_COLOR
  #link = ""
  readonly #out: ByteWriter
  readonly #depth: ColorDepth

  constructor(out: ByteWriter, depth: ColorDepth) {
    this.#out = out
    this.#depth = depth
  }

  set(fg: PackedColor, bg: PackedColor, attributes: number): void {
    const exact = this.#depth === "truecolor"
    const shownFg = exact ? fg : reduce(fg, this.#depth)
    const shownBg = exact ? bg : reduce(bg, this.#depth)
    this.fg = fg
    this.bg = bg
    if (shownFg === this.#shownFg && shownBg === this.#shownBg && attributes === this.attributes) return

    const out = this.#out
    out.ascii("\x1b[")
    if (shownFg !== DEFAULT_COLOR || shownBg !== DEFAULT_COLOR || attributes !== 0) {
      if (attributes !== this.attributes) this.#writeAttributes(attributes)
      if (shownFg !== this.#shownFg) this.#writeColor(shownFg, FOREGROUND)
      if (shownBg !== this.#shownBg) this.#writeColor(shownBg, BACKGROUND)
      // Each code ends in a semicolon, and the last one gives way to the final byte.
      out.length--
    }
    out.ascii("m")
    this.#shownFg = shownFg
    this.#shownBg = shownBg
    this.attributes = attributes
  }

  /** Opens a link, or closes it with the empty string. */
  setLink(link: string): void {
    if (link === this.#link) return
    this.#link = link
    const sequence = `\x1b]8;;${safeAddress(link)}\x1b\\`
    this.#out.reserve(sequence.length * 2 + 512)
    this.#out.ascii(sequence)
  }

  /** Goes back to what a shell expects. */
  reset(): void {
    this.set(DEFAULT_COLOR, DEFAULT_COLOR, 0)
    this.setLink("")
  }

  #writeCode(code: number): void {
    this.#out.number(code)
    this.#out.byte(SEMICOLON)
  }

  #writeAttributes(wanted: number): void {
    let current = this.attributes
    for (let bit = 0; bit < CLEAR_CODES.length; bit++) {
      if (!(current & ~wanted & (1 << bit))) continue
      this.#writeCode(CLEAR_CODES[bit]!)
      if ((1 << bit) & INTENSITY) current &= ~INTENSITY
    }
    for (let bit = 0; bit < SET_CODES.length; bit++)
      if (wanted & ~current & (1 << bit)) this.#writeCode(SET_CODES[bit]!)
  }

  #writeColor(color: PackedColor, base: number): void {
    const low = color & 0xff
    if (!isPaletteColor(color)) {
      this.#out.ascii(base === FOREGROUND ? "38;2;" : "48;2;")
      this.#writeCode((color >> 16) & 0xff)
      this.#writeCode((color >> 8) & 0xff)
      this.#writeCode(low)
    } else if (color === DEFAULT_COLOR) {
      this.#writeCode(base + 9)
    } else if (low < 16) {
      this.#writeCode(low < 8 ? base + low : base + 60 + low - 8)
    } else {
      this.#out.ascii(base === FOREGROUND ? "38;5;" : "48;5;")
      this.#writeCode(low)
    }
  }
}
