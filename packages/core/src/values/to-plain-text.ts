const FULL_WIDTH_OFFSET = 0xfee0

const isDigit = (codePoint: number): boolean => /\p{Nd}/u.test(String.fromCodePoint(codePoint))

/** Unicode keeps the digits of each script in a run from zero to nine, though runs may adjoin. */
function toAsciiDigit(digit: string): string {
  const codePoint = digit.codePointAt(0)!
  let start = codePoint
  while (isDigit(start - 1)) start--
  return String((codePoint - start) % 10)
}

/**
 * Trims a text, and spells full-width forms, minus signs, spaces and the digits of every script in ASCII.
 * NFKC would do more, and too much: it turns 10² into 102.
 */
export function toPlainText(text: string): string {
  return text
    .replace(/[！-～]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - FULL_WIDTH_OFFSET))
    .replace(/(?![0-9])\p{Nd}/gu, toAsciiDigit)
    .replace(/\u2212/g, "-")
    .replace(/\s/g, " ")
    .trim()
}
