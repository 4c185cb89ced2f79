/** Why a text or a value was refused. A form takes it as an error. */
export interface ReadingIssue {
  /** Stable and meant for programs, unlike the message. */
  readonly code: string
  readonly message: string
}

/** What a text stands for: a value, an issue, or neither if it is blank. */
export type Reading<Value> =
  | { readonly value: Value | undefined; readonly issue?: undefined }
  | { readonly value: undefined; readonly issue: ReadingIssue }

export function refuse(code: string, message: string): Reading<never> {
  return { value: undefined, issue: { code, message } }
}

/** The value, unless its check has found an issue. */
export function accept<Value>(value: Value, issue: ReadingIssue | undefined): Reading<Value> {
  return issue ? { value: undefined, issue } : { value }
}

/** Both ends are included. */
export interface Bounds<Value> {
  readonly min?: Value | undefined
  readonly max?: Value | undefined
}

/**
 * The issue of a value that lies out of bounds. `words` name a lone lower bound, and a lone upper one.
 * Bounds that cross refuse everything and do not throw, as they may follow what a user is typing elsewhere.
 */
export function checkBounds<Value extends number | string>(
  value: Value,
  { min, max }: Bounds<Value>,
  words: readonly [lower: string, upper: string],
): ReadingIssue | undefined {
  if (value >= (min ?? value) && value <= (max ?? value)) return undefined
  const wanted =
    max === undefined ? `${words[0]} ${min}` : min === undefined ? `${words[1]} ${max}` : `between ${min} and ${max}`
  return { code: "range", message: `Must be ${min === max ? `exactly ${min}` : wanted}` }
}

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
