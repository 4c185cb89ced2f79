import { eastAsianWidth } from "get-east-asian-width"
import { segmenter } from "./segmenter.js"

/** Below this code point nothing combines, and nothing is wide. */
const FIRST_COMBINING = 0x300
const WIDTH_BITS = 3
const KNOWN = 4
/** Two such code units in a row always have a grapheme boundary between them. */
const SOLITARY = 8

/** What has been looked up about each code unit so far. It spares the segmenter on nearly all text. */
const traits = new Uint8Array(0x10000)

const INVISIBLE = /^[\p{Cc}\p{Cf}\p{Mn}\p{Me}\p{Zl}\p{Zp}\p{Default_Ignorable_Code_Point}\u1160-\u11ff\ud7b0-\ud7ff]/u
/** Marks, format characters, surrogates, a few vowels of India and South-East Asia, and the parts of Hangul. */
const MAY_JOIN = /[\p{M}\p{C}\u0d4e\u0e33\u0eb3\uff9e\uff9f\u1100-\u11ff\ua960-\ua97f\ud7b0-\ud7ff]/u
const EMOJI_STYLED = /^\p{Emoji}(?:\ufe0f|\p{Emoji_Modifier})/u
/**
 * A letter with its marks, before another letter. Unicode joins the consonants of an Indic conjunct into one grapheme, but
 * most terminals give each its own cell, and would lose whatever lay past the second. So here they stay apart.
 */
const MARKED_LETTER = /\p{Lo}\p{M}[\p{M}\u200d]*(?![\u0e33\u0eb3])(?=\p{Lo})/uy

function lookUpWidth(codePoint: number): number {
  return INVISIBLE.test(String.fromCodePoint(codePoint)) ? 0 : eastAsianWidth(codePoint)
}

function traitsOf(unit: number): number {
  if (traits[unit] === 0) {
    const mayJoin = MAY_JOIN.test(String.fromCharCode(unit))
    traits[unit] = KNOWN | (mayJoin ? 0 : SOLITARY) | lookUpWidth(unit)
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
  MARKED_LETTER.lastIndex = start
  if (MARKED_LETTER.test(text)) return MARKED_LETTER.lastIndex
  return start + segmenter().splitGraphemes(text.slice(start)).next().value.length
}

/** Where the grapheme that holds the code unit before `end` begins. */
export function graphemeStart(text: string, end: number): number {
  let from = end - 1
  while (from > 0 && !(isSolitary(text.charCodeAt(from - 1)) && isSolitary(text.charCodeAt(from)))) from--
  if (from >= end - 1) return Math.max(0, from)
  for (let next = graphemeEnd(text, from); next < end; next = graphemeEnd(text, from)) from = next
  return from
}

/** How many characters a reader would count. */
export function countGraphemes(text: string): number {
  let count = 0
  for (let at = 0; at < text.length; at = graphemeEnd(text, at)) count++
  return count
}

/** The length of the first `count` graphemes. */
export function lengthOfGraphemes(text: string, count: number): number {
  let at = 0
  for (let left = count; left >= 1 && at < text.length; left--) at = graphemeEnd(text, at)
  return at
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

/** Matches a text that begins with a letter, a digit or an underscore. */
export const WORD = /^[\p{L}\p{N}_]/u
