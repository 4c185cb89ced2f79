import { eastAsianWidth } from "get-east-asian-width"
import { collectGraphemes, countGraphemes, splitGraphemes } from "unicode-segmenter/grapheme"

/** Below this code point nothing combines, and nothing is wide. */
const FIRST_COMBINING = 0x300
const WIDTH_BITS = 3
const KNOWN = 4
/** Two such code units in a row always have a grapheme boundary between them. */
const SOLITARY = 8

/** What has been looked up about each code unit so far. It spares the segmenter on nearly all text. */
const traits = new Uint8Array(0x10000)

const INVISIBLE = /^[\p{Cc}\p{Cf}\p{Mn}\p{Me}\p{Zl}\p{Zp}\p{Default_Ignorable_Code_Point}\u1160-\u11ff\ud7b0-\ud7ff]/u
const EMOJI_STYLED = /^\p{Emoji}(?:\ufe0f|\p{Emoji_Modifier})/u

function lookUpWidth(codePoint: number): number {
  return INVISIBLE.test(String.fromCodePoint(codePoint)) ? 0 : eastAsianWidth(codePoint)
}

function traitsOf(unit: number): number {
  if (traits[unit] === 0) {
    const char = String.fromCharCode(unit)
    const isSurrogate = (unit & 0xf800) === 0xd800
    const solitary = !isSurrogate && countGraphemes(`a${char}${char}a`) === 4
    traits[unit] = KNOWN | (solitary ? SOLITARY : 0) | lookUpWidth(unit)
  }
  return traits[unit]!
}

function isSolitary(unit: number): boolean {
  return unit < FIRST_COMBINING ? unit !== 0x0d : (traitsOf(unit) & SOLITARY) !== 0
}

function codePointWidth(codePoint: number): number {
  if (codePoint < 0x7f) return codePoint < 0x20 ? 0 : 1
  return codePoint > 0xffff ? lookUpWidth(codePoint) : traitsOf(codePoint) & WIDTH_BITS
}

/** Where the grapheme that begins at `start` ends. */
export function graphemeEnd(text: string, start: number): number {
  const next = start + 1
  if (next >= text.length || (isSolitary(text.charCodeAt(start)) && isSolitary(text.charCodeAt(next)))) return next
  return start + splitGraphemes(text.slice(start)).next().value.length
}

/** Where the grapheme that holds the code unit before `end` begins. */
export function graphemeStart(text: string, end: number): number {
  let from = end - 1
  while (from > 0 && !(isSolitary(text.charCodeAt(from - 1)) && isSolitary(text.charCodeAt(from)))) from--
  return end <= 0 ? 0 : end - collectGraphemes(text.slice(from, end)).at(-1)!.length
}

/**
 * The cells that one grapheme takes: 0, 1 or 2. Layout and painting both rest on this.
 * Control characters take none and are never drawn, which is what keeps text from becoming an escape sequence.
 */
export function graphemeWidth(text: string, start: number, end: number): number {
  if (end - start === 1) return codePointWidth(text.charCodeAt(start))
  const grapheme = text.slice(start, end)
  let width = 0
  for (const char of grapheme) {
    width += codePointWidth(char.codePointAt(0)!)
    if (width >= 2) return 2
  }
  return width === 1 && EMOJI_STYLED.test(grapheme) ? 2 : width
}
