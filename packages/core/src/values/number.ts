import { clamp } from "../base/clamp.js"
import { accept, type Bounds, checkBounds, type Reading, type ReadingIssue, refuse, toPlainText } from "./reading.js"

export interface NumberRules extends Bounds<number> {
  /** Refuses a fraction. */
  readonly integer?: boolean | undefined
}

/** The issue of a value that is not a number within the rules. */
export function checkNumber(value: unknown, rules: NumberRules = {}): ReadingIssue | undefined {
  if (typeof value !== "number" || !Number.isFinite(value)) return { code: "number", message: "Must be a number" }
  if (rules.integer && !Number.isInteger(value)) return { code: "integer", message: "Must be a whole number" }
  return checkBounds(value, rules, ["at least", "at most"])
}

export interface NumberFormat extends NumberRules {
  /** The one that is shown, and that settles `1.234` or `1,234`. Elsewhere both are read. Defaults to the point. */
  readonly decimalSeparator?: "." | "," | undefined
}

const STRANGER = /[^\d.,'’_ +\-e]/iu
const SHAPE = /^([+-]?)([\d.,'’_ ]+)(e[+-]?\d+)?$/i
/** Groups of three; or of two and then three, as in India. */
const GROUPED = /^[1-9]\d{0,2}(\D)(?:\d{3}\1)*\d{3}$|^[1-9]\d?,(?:\d\d,)+\d{3}$/
const FRACTION_OR_THOUSANDS = /^[1-9]\d{0,2}[.,]\d{3}$/
/** Longer than any number that can be held exactly. It bounds the work that a stray paste causes. */
const MAX_LENGTH = 400

/** A character as a message can show it. */
function nameOf(character: string): string {
  if (!/[\p{C}\p{M}]/u.test(character)) return `"${character}"`
  return `U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")}`
}

/** The last point or comma is the decimal separator, unless it is one of several alike. */
function splitAtSeparator(digits: string): [whole: string, fraction: string] {
  const at = Math.max(digits.lastIndexOf("."), digits.lastIndexOf(","))
  return at >= 0 && digits.indexOf(digits[at]!) === at ? [digits.slice(0, at), digits.slice(at + 1)] : [digits, ""]
}

const significantDigits = (text: string): string => text.replace(/e.*|\D/g, "").replace(/^0+|0+$/g, "")

/**
 * Reads a number as people write it: with a decimal point or comma, in groups, in the digits of any script.
 * Text that could mean two numbers, or that would have to be rounded, is refused.
 */
export function readNumber(text: string, format: NumberFormat = {}): Reading<number> {
  const plain = toPlainText(text)
  if (plain === "") return { value: undefined }
  const [stranger] = STRANGER.exec(plain) ?? []
  if (stranger) return refuse("number", `Must be a number, but has ${nameOf(stranger)}`)
  if (plain.length > MAX_LENGTH) return refuse("precision", "Has too many digits to be kept exactly")
  const [, sign, digits = "", exponent = ""] = SHAPE.exec(plain) ?? []
  if (!/\d/.test(digits)) return refuse("number", "Must be a number")

  const [whole, fraction] = splitAtSeparator(digits)
  if (/\D/.test(fraction) || (/\D/.test(whole) && !GROUPED.test(whole)))
    return refuse("number", "Has a separator out of place")
  const { decimalSeparator = ".", integer } = format
  if (!exponent && FRACTION_OR_THOUSANDS.test(digits) && (integer || !digits.includes(decimalSeparator))) {
    const asFraction = integer ? "" : ` or ${sign}${whole}${decimalSeparator}${fraction}`
    return refuse("ambiguous", `${plain} is ambiguous: write ${sign}${whole}${fraction}${asFraction}`)
  }

  const value = Number(`${sign}${whole.replace(/\D/g, "")}.${fraction}${exponent}`)
  if (!Number.isFinite(value)) return refuse("precision", "Is too large to be kept")
  if (significantDigits(String(value)) !== significantDigits(digits))
    return refuse("precision", "Has too many digits to be kept exactly")
  // Adding zero turns -0 into 0.
  return accept(value + 0, checkNumber(value, format))
}

export interface Steps extends Bounds<number> {
  /** The distance between two stops, counted from `min` or else from 0. Defaults to 1. */
  readonly step?: number | undefined
}

/** How near a stop, in steps, counts as on it. */
const TOLERANCE = 1e-6

export function checkStep(step: number): number {
  if (step > 0 && step < Infinity) return step
  throw new RangeError(`step must be a number above 0, but got ${step}.`)
}

function decimalsOf(value: number): number {
  const [digits = "", exponent = 0] = String(value).split("e")
  return clamp((digits.split(".")[1]?.length ?? 0) - Number(exponent), 0, 100)
}

/** Goes to the stop that `choose` picks, given where the value lies among the stops. */
function toStop(value: number, steps: Steps, choose: (place: number) => number): number {
  const { min = -Infinity, max = Infinity, step = 1 } = steps
  checkStep(step)
  const origin = Number.isFinite(min) ? min : 0
  const stop = origin + choose((value - origin) / step) * step
  // Three steps of 0.1 have to make 0.3.
  return clamp(Number(stop.toFixed(Math.max(decimalsOf(origin), decimalsOf(step)))), min, max) + 0
}

/** The value `count` stops further up, or down if that is negative. It ends at a bound, even between stops. */
export function stepNumber(value: number, count: number, steps: Steps = {}): number {
  return toStop(
    value,
    steps,
    (place) => count + (count > 0 ? Math.floor(place + TOLERANCE) : Math.ceil(place - TOLERANCE)),
  )
}

/** The nearest stop within the bounds. */
export function snapNumber(value: number, steps: Steps): number {
  return toStop(value, steps, Math.round)
}
