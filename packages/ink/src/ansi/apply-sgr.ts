import { RGBA, TextAttributes } from "@quoin/core"
import type { AnsiStyle, Code } from "./ansi-style.js"

const sgr = (parameters: number | string): string => `\x1b[${parameters}m`

/** The code that sets an attribute, the one that ends it, and what a cell keeps of it. */
const ATTRIBUTES = [
  [1, 22, TextAttributes.BOLD],
  [2, 22, TextAttributes.DIM],
  [3, 23, TextAttributes.ITALIC],
  [4, 24, TextAttributes.UNDERLINE],
  [5, 25, TextAttributes.BLINK],
  [7, 27, TextAttributes.INVERSE],
  [8, 28, TextAttributes.HIDDEN],
  [9, 29, TextAttributes.STRIKETHROUGH],
  [21, 24, TextAttributes.UNDERLINE],
  [53, 55, TextAttributes.NONE],
] as const

const FOREGROUND = 38
const BACKGROUND = 48
const UNDERLINE_COLOR = 58
const INDEXED = 5
const DIRECT = 2

function colorCode(parameters: number | string, target: number, color: RGBA): Code {
  const code = { open: sgr(parameters), close: sgr(target + 1) }
  return target === FOREGROUND ? { ...code, fg: color } : target === BACKGROUND ? { ...code, bg: color } : code
}

const SIMPLE_CODES = new Map<number, Code>(
  ATTRIBUTES.map(([open, close, attributes]) => [open, { open: sgr(open), close: sgr(close), attributes }]),
)
for (let index = 0; index < 16; index++) {
  const number = index < 8 ? 30 + index : 82 + index
  SIMPLE_CODES.set(number, colorCode(number, FOREGROUND, RGBA.fromIndex(index)))
  SIMPLE_CODES.set(number + 10, colorCode(number + 10, BACKGROUND, RGBA.fromIndex(index)))
}

/** The style after `CSI parameters m`. What it does not know, it leaves out. */
export function applySgr(before: AnsiStyle, parameters: string): AnsiStyle {
  const waiting = parameters.split(";")
  let style = before
  while (waiting.length > 0) {
    const [number = 0, ...details] = waiting.shift()!.split(":").map(Number)
    const code =
      number === FOREGROUND || number === BACKGROUND || number === UNDERLINE_COLOR
        ? extendedColor(number, details.length > 0 ? details : takeColor(waiting))
        : SIMPLE_CODES.get(number)
    // `4:0` is the underline style "none".
    if (number === 4 && details[0] === 0) style = applySgr(style, "24")
    else style = code ? style.with(code) : style.without((held) => ends(number, held))
  }
  return style
}

/** Whether a number ends a code. 0 ends all but a link, and one that is not known ends none. */
function ends(number: number, { close, link }: Code): boolean {
  return number === 0 ? link === undefined : close === sgr(number)
}

function takeColor(waiting: string[]): number[] {
  return waiting.splice(0, Number(waiting[0]) === DIRECT ? 4 : 2).map(Number)
}

/** The form with colons may name a colour space before the channels. */
function extendedColor(target: number, [kind, ...values]: number[]): Code | undefined {
  // A part that mixes the two forms is not a number.
  if (!values.every((value) => value <= 255)) return undefined
  if (kind === INDEXED && values.length === 1) {
    return colorCode(`${target};${kind};${values[0]}`, target, RGBA.fromIndex(values[0]!))
  }
  if (kind !== DIRECT || values.length < 3) return undefined
  const [r = 0, g = 0, b = 0] = values.slice(-3)
  return colorCode(`${target};${kind};${r};${g};${b}`, target, RGBA.fromInts(r, g, b))
}
