import { parseColor } from "../color/parse-color.js"
import { RGBA } from "../color/rgba.js"
import { type Reading, refuse } from "./reading.js"
import { toPlainText } from "./to-plain-text.js"

export interface ColorRules {
  /** Whether a colour may be translucent. Defaults to true. */
  readonly alpha?: boolean | undefined
}

/** Without the `#`, only the long forms count: `bad` and `123` are hardly meant as colours. */
const BARE_HEX = /^[\da-f]{6}(?:[\da-f]{2})?$/

function tryToParse(text: string): RGBA | undefined {
  try {
    return parseColor(BARE_HEX.test(text) ? `#${text}` : text)
  } catch {
    return undefined
  }
}

/** `parseColor` clamps such a channel, which would give another colour than the one that was written. */
function exceedsChannel(text: string): boolean {
  const channels = text.startsWith("rgb") ? (text.match(/[\d.]+/g) ?? []) : []
  return channels.some((channel, index) => Number(channel) > (index < 3 ? 255 : 1))
}

/** Reads a hex colour, a CSS name or `rgb(…)`, and gives it as `#rrggbb`, or as `#rrggbbaa` if it is translucent. */
export function readColor(text: string, { alpha = true }: ColorRules = {}): Reading<string> {
  const plain = toPlainText(text).toLowerCase()
  if (plain === "") return { value: undefined }
  const color = tryToParse(plain)
  if (!color) return refuse("color", "Must be a colour, such as #ff8800 or teal")
  if (/^(?:ansi|default)/.test(plain)) return refuse("color", "Must be a fixed colour, not one of the terminal's")
  if (exceedsChannel(plain)) return refuse("range", "Channels go up to 255, and alpha up to 1")
  if (!alpha && color.a < 1) return refuse("opaque", "Must be opaque")
  return { value: color.equals(RGBA.transparent) ? "#00000000" : color.toString() }
}
