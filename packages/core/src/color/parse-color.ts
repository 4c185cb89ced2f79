import cssColors from "color-name"
import { RGBA } from "./rgba.js"

/** A colour, or a string that {@link parseColor} reads. */
export type ColorInput = string | RGBA

/** An app has few colours and names them again and again. An `RGBA` never changes, so one serves them all. */
const parsedColors = new Map<string, RGBA>()
const MAX_PARSED_COLORS = 4096

const ANSI_NAMES = ["black", "red", "green", "yellow", "blue", "magenta", "cyan", "white"]
const ANSI_NAME = /^ansi-(bright-)?([a-z]+)$/
const ANSI_INDEX = /^ansi\(\s*(\d+)\s*\)$/
const RGB_FUNCTION = /^rgba?\(\s*(\d+)[\s,]+(\d+)[\s,]+(\d+)(?:[\s,/]+(\d+|\d*\.\d+))?\s*\)$/

/** The channels of a CSS name or of `rgb(…)`, on a scale of 255, and neither rounded nor clamped. */
export function cssChannelsOf(text: string): [r: number, g: number, b: number, a: number] | undefined {
  if (text === "transparent") return [0, 0, 0, 0]
  if (Object.hasOwn(cssColors, text)) return [...cssColors[text as keyof typeof cssColors], 255]
  const [, r, g, b, a = "1"] = RGB_FUNCTION.exec(text) ?? []
  return r ? [Number(r), Number(g), Number(b), Number(a) * 255] : undefined
}

function parseWords(text: string): RGBA | undefined {
  if (text === "transparent") return RGBA.transparent
  if (text === "default") return RGBA.default
  const channels = cssChannelsOf(text)
  if (channels) return RGBA.fromInts(...channels)

  const [, bright, name = ""] = ANSI_NAME.exec(text) ?? []
  if (ANSI_NAMES.includes(name)) return RGBA.fromIndex(ANSI_NAMES.indexOf(name) + (bright ? 8 : 0))
  const [, index] = ANSI_INDEX.exec(text) ?? []
  return index ? RGBA.fromIndex(Number(index)) : undefined
}

/**
 * Reads a hex colour, a CSS name, `rgb(…)` or `transparent`, or one of the terminal's own colours: `default`,
 * `ansi-red`, `ansi-bright-red`, `ansi(208)`.
 */
export function parseColor(color: ColorInput): RGBA {
  if (color instanceof RGBA) return color
  const known = parsedColors.get(color)
  if (known) return known
  if (typeof color === "string") {
    const parsed = color[0] === "#" ? RGBA.fromHex(color) : parseWords(color.trim().toLowerCase())
    if (parsedColors.size >= MAX_PARSED_COLORS) parsedColors.clear()
    if (parsed) return parsedColors.set(color, parsed).get(color)!
  }
  throw new TypeError(
    `${JSON.stringify(color)} is not a colour. Use "#rrggbb", a CSS name, "ansi-red", "ansi(208)", "default" or an RGBA.`,
  )
}
