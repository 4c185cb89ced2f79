import { alphaOf, DEFAULT_COLOR, type PackedColor, packIndex, packRgb, TRANSPARENT } from "./packed-color.js"
import { rgbOf } from "./palette.js"

const HEX = /^#?(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i

function toByte(value: number): number {
  if (Number.isNaN(Number(value))) throw new TypeError(`A colour channel must be a number, but got ${value}.`)
  return Math.min(255, Math.max(0, Math.round(value)))
}

/** An immutable colour: red, green, blue and alpha, or one of the terminal's own. */
export class RGBA {
  static readonly transparent: RGBA = new RGBA(TRANSPARENT)
  /** The terminal's foreground when used for text, and its background when used behind it. */
  static readonly default: RGBA = new RGBA(DEFAULT_COLOR)
  static readonly black: RGBA = new RGBA(packRgb(0x000000))
  static readonly white: RGBA = new RGBA(packRgb(0xffffff))
  static readonly red: RGBA = new RGBA(packRgb(0xff0000))
  static readonly green: RGBA = new RGBA(packRgb(0x00ff00))
  static readonly blue: RGBA = new RGBA(packRgb(0x0000ff))

  /** @internal */
  readonly packed: PackedColor

  private constructor(packed: PackedColor) {
    this.packed = packed
  }

  /** @internal */
  static fromPacked(packed: PackedColor): RGBA {
    return new RGBA(packed)
  }

  /** From channels between 0 and 255. */
  static fromInts(r: number, g: number, b: number, a = 255): RGBA {
    return new RGBA(packRgb((toByte(r) << 16) | (toByte(g) << 8) | toByte(b), toByte(a)))
  }

  /** From channels between 0 and 1. */
  static fromValues(r: number, g: number, b: number, a = 1): RGBA {
    return RGBA.fromInts(r * 255, g * 255, b * 255, a * 255)
  }

  /** From `#rgb`, `#rgba`, `#rrggbb` or `#rrggbbaa`. */
  static fromHex(hex: string): RGBA {
    if (!HEX.test(hex))
      throw new TypeError(`${JSON.stringify(hex)} is not a hex colour. Write #rgb, #rrggbb or #rrggbbaa.`)
    let digits = hex[0] === "#" ? hex.slice(1) : hex
    if (digits.length <= 4) digits = digits.replace(/./g, "$&$&")
    const value = Number.parseInt(digits, 16)
    return new RGBA(digits.length === 6 ? packRgb(value) : packRgb(value >>> 8, value & 0xff))
  }

  /** One of the terminal's 256 colours. The first sixteen follow the user's theme. */
  static fromIndex(index: number): RGBA {
    if (!Number.isInteger(index) || index < 0 || index > 255) {
      throw new RangeError(`A colour index is a whole number from 0 to 255, but got ${index}.`)
    }
    return new RGBA(packIndex(index))
  }

  /** Red, from 0 to 1. A colour that belongs to the terminal reports xterm's value. */
  get r(): number {
    return this.toInts()[0] / 255
  }

  get g(): number {
    return this.toInts()[1] / 255
  }

  get b(): number {
    return this.toInts()[2] / 255
  }

  get a(): number {
    return alphaOf(this.packed) / 255
  }

  toInts(): [r: number, g: number, b: number, a: number] {
    const rgb = rgbOf(this.packed, 0xffffff)
    return [rgb >> 16, (rgb >> 8) & 0xff, rgb & 0xff, alphaOf(this.packed)]
  }

  equals(other: RGBA): boolean {
    return this.packed === other.packed
  }

  /** The colour as `parseColor` reads it. */
  toString(): string {
    const { packed } = this
    if (packed === DEFAULT_COLOR) return "default"
    if (packed === TRANSPARENT) return "transparent"
    if (packed === packIndex(packed & 0xff)) return `ansi(${packed & 0xff})`
    const channels = this.toInts().slice(0, alphaOf(packed) === 255 ? 3 : 4)
    return `#${channels.map((channel) => channel.toString(16).padStart(2, "0")).join("")}`
  }
}

/** A colour as cells store it, for other workspaces: the member is left out of the declarations. */
export function packedOf(color: RGBA): PackedColor {
  return color.packed
}
