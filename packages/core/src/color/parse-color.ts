import cssColors from "color-name"
import { RGBA } from "./rgba.js"

/** A colour, or a string that {@link parseColor} reads. */
export type ColorInput = string | RGBA

const ANSI_NAMES = ["black", "red", "green", "yellow", "blue", "magenta", "cyan", "white"]
const ANSI_NAME = /^ansi-(bright-)?([a-z]+)$/
const ANSI_INDEX = /^ansi\(\s*(\d+)\s*\)$/
const RGB_FUNCTION = /^rgba?\(\s*(\d+)[\s,]+(\d+)[\s,]+(\d+)(?:[\s,/]+(\d*\.?\d+))?\s*\)$/

function parseWords(text: string): RGBA | undefined {
  if (text === "transparent") return RGBA.transparent
  if (text === "default") return RGBA.default
  if (Object.hasOwn(cssColors, text)) return RGBA.fromInts(...cssColors[text as keyof typeof cssColors])

  const [, bright, name = ""] = ANSI_NAME.exec(text) ?? []
  if (ANSI_NAMES.includes(name)) return RGBA.fromIndex(ANSI_NAMES.indexOf(name) + (bright ? 8 : 0))
  const [, index] = ANSI_INDEX.exec(text) ?? []
  if (index) return RGBA.fromIndex(Number(index))
  const [, r, g, b, a = "1"] = RGB_FUNCTION.exec(text) ?? []
  return r ? RGBA.fromInts(Number(r), Number(g), Number(b), Number(a) * 255) : undefined
}

/**
 * Reads a hex colour, a CSS name, `rgb(…)` or `transparent`, or one of the terminal's own colours: `default`,
 * `ansi-red`, `ansi-bright-red`, `ansi(208)`.
 */
export function parseColor(color: ColorInput): RGBA {
  if (color instanceof RGBA) return color
  if (typeof color === "string") {
    const parsed = color[0] === "#" ? RGBA.fromHex(color) : parseWords(color.trim().toLowerCase())
    if (parsed) return parsed
  }
  throw new TypeError(
    `${JSON.stringify(color)} is not a colour. Use "#rrggbb", a CSS name, "ansi-red", "ansi(208)", "default" or an RGBA.`,
  )
}
