import { cssChannelsOf } from "../color/parse-color.js"
import { type Reading, refuse, toPlainText } from "./reading.js"

export interface ColorRules {
  /** Whether a colour may be translucent. Defaults to true. */
  readonly alpha?: boolean | undefined
}

const SHORT_HEX = /^#([\da-f]{3,4})$/
/** Only the long forms may go without the `#`: `bad` and `123` are hardly meant as colours. */
const LONG_HEX = /^#?([\da-f]{6}|[\da-f]{8})$/

// Not through `RGBA`, which clamps channels and does not keep every alpha.
function channelsOf(text: string): number[] | undefined {
  const digits = SHORT_HEX.exec(text)?.[1]?.replace(/./g, "$&$&") ?? LONG_HEX.exec(text)?.[1]
  return digits?.match(/../g)?.map((pair) => Number.parseInt(pair, 16)) ?? cssChannelsOf(text)
}

/** Reads a hex colour, a CSS name or `rgb(…)`, and gives it as `#rrggbb`, or as `#rrggbbaa` if it is translucent. */
export function readColor(text: string, { alpha = true }: ColorRules = {}): Reading<string> {
  const plain = toPlainText(text).toLowerCase()
  if (plain === "") return { value: undefined }
  const channels = channelsOf(plain)
  if (!channels) return refuse("color", "Must be a colour, such as #ff8800 or teal")
  if (channels.some((channel) => channel > 255)) return refuse("range", "Channels go up to 255, and alpha up to 1")
  const [r, g, b, a = "ff"] = channels.map((channel) => Math.round(channel).toString(16).padStart(2, "0"))
  if (a === "ff") return { value: `#${r}${g}${b}` }
  return alpha ? { value: `#${r}${g}${b}${a}` } : refuse("opaque", "Must be opaque")
}
