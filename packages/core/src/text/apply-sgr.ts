import { RGBA } from "../color/rgba.js"
import type { TextStyle } from "./styled-text.js"
import { TextAttributes } from "./text-attributes.js"

const { BOLD, DIM, ITALIC, UNDERLINE, BLINK, INVERSE, HIDDEN, STRIKETHROUGH } = TextAttributes
const SETS: Readonly<Record<number, number>> = {
  1: BOLD,
  2: DIM,
  3: ITALIC,
  4: UNDERLINE,
  5: BLINK,
  7: INVERSE,
  8: HIDDEN,
  9: STRIKETHROUGH,
  21: UNDERLINE,
}
const CLEARS: Readonly<Record<number, number>> = {
  22: BOLD | DIM,
  23: ITALIC,
  24: UNDERLINE,
  25: BLINK,
  27: INVERSE,
  28: HIDDEN,
  29: STRIKETHROUGH,
}
/** These take a colour as their argument: of the text, of its background, and of its underline. */
const EXTENDED = [38, 48, 58]

/** A style after the parameters of one SGR sequence, such as `1;38;5;208`. A link outlives them all. */
export function applySgr(style: TextStyle, parameters: string): TextStyle {
  let { fg, bg, attributes = 0 } = style
  const groups = parameters.split(";")
  for (let at = 0; at < groups.length; at++) {
    let [code = 0, ...parts] = groups[at]!.split(":").map(Number)
    if (EXTENDED.includes(code) && parts.length === 0) {
      parts = groups.slice(at + 1, at + (groups[at + 1] === "2" ? 5 : 3)).map(Number)
      at += parts.length
    }
    if (code === 0) [fg, bg, attributes] = [undefined, undefined, 0]
    else if (code === 4 && parts[0] === 0) attributes &= ~UNDERLINE
    else if ((code >= 30 && code <= 39) || (code >= 90 && code <= 97)) fg = colorOf(code, parts)
    else if ((code >= 40 && code <= 49) || (code >= 100 && code <= 107)) bg = colorOf(code, parts)
    else attributes = (attributes | (SETS[code] ?? 0)) & ~(CLEARS[code] ?? 0)
  }
  return { fg, bg, attributes, link: style.link }
}

function colorOf(code: number, [kind, ...values]: readonly number[]): RGBA | undefined {
  if (code % 10 < 8) return RGBA.fromIndex((code % 10) + (code >= 90 ? 8 : 0))
  if (values.some((value) => value > 255)) return undefined
  if (kind === 5 && values.length > 0) return RGBA.fromIndex(values[0]!)
  // With colons, a colour space may stand before the channels.
  const [r, g, b] = values.slice(values.length > 3 ? 1 : 0)
  return kind === 2 && b !== undefined ? RGBA.fromInts(r!, g!, b) : undefined
}
