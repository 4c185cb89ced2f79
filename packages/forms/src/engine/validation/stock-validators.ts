import { countGraphemes } from "@quoin/core/widget"
import { same } from "../values/equality.js"
import { errorIssue, type Issue } from "./issue.js"
import type { FieldSnapshot, Validator } from "./validator.js"

/** Admits a field of unknown type, but not one of another type. */
type Fitting<Given, Value> = unknown extends Given ? unknown : FieldSnapshot<Value | null | undefined>

/** A validator that suits any form, and a field whose value is a `Value` or is missing. */
export interface StockValidator<Value = unknown> extends Pick<Validator, "dependsOn" | "required"> {
  <Given>(field: FieldSnapshot<Given> & Fitting<Given, Value>, form: { value(name: never): unknown }): Issue | undefined
}

/** Both ends are included. */
export interface Bounds {
  readonly min?: number | undefined
  readonly max?: number | undefined
}

/** Refuses a missing value, blank text, an empty list and an unticked box. Code `required`. */
export function required(message = "Required"): StockValidator & { readonly required: true } {
  const validator: StockValidator = ({ value }) =>
    isEmpty(typeof value === "string" ? value.trim() : value) || value === false || Number.isNaN(value)
      ? errorIssue("required", message)
      : undefined
  return Object.assign(validator, { required: true as const })
}

/** Bounds the characters of a text, as a reader would count them, or the items of a list. Code `length`. */
export function length(bounds: Bounds, message?: string): StockValidator<string | readonly unknown[]> {
  checkBounds("length", bounds)
  return unlessEmpty("length", (value) => {
    const [size, unit] = typeof value === "string" ? [countGraphemes(value), "character"] : [value.length, "item"]
    if (isWithin(size, bounds)) return undefined
    return message ?? `Must have ${describe(bounds)} ${unit}${(bounds.max ?? bounds.min) === 1 ? "" : "s"}`
  })
}

/** Bounds a number. Code `range`. */
export function range(bounds: Bounds, message?: string): StockValidator<number> {
  checkBounds("range", bounds)
  return unlessEmpty("range", (value) =>
    isWithin(value, bounds) ? undefined : (message ?? `Must be ${describe(bounds)}`),
  )
}

/** Wants a match somewhere in the text; anchor the expression to cover all of it. Code `pattern`. */
export function pattern(expression: RegExp, message = "Not in the expected format"): StockValidator<string> {
  // Unlike `test`, `search` does not carry `lastIndex` over from one call to the next.
  return unlessEmpty("pattern", (value) => (value.search(expression) >= 0 ? undefined : message))
}

/** Wants `name@host.domain`, in any script. Code `email`. */
export function email(message = "Must be an email address"): StockValidator<string> {
  return unlessEmpty("email", (value) => (isEmail(value) ? undefined : message))
}

/** Wants an absolute URL with a host, of any scheme. Code `url`. */
export function url(message = "Must be a URL, such as https://example.com"): StockValidator<string> {
  // The parser alone would mend what was typed: it drops tabs and supplies missing slashes.
  const shape = /^[a-z][a-z\d+.-]*:\/\/[^\s\p{Cc}/\\][^\s\p{Cc}]*$/iu
  return unlessEmpty("url", (value) =>
    shape.test(value) && URL.canParse(value) && new URL(value).hostname !== "" ? undefined : message,
  )
}

/** Wants one of `choices`, compared by content. Code `one_of`. */
export function oneOf(choices: readonly unknown[], message?: string): StockValidator {
  return unlessEmpty("one_of", (value) =>
    choices.some((choice) => same(choice, value)) ? undefined : (message ?? describeChoices(choices)),
  )
}

/** Wants the value of another field, and runs again when that changes. Code `matches_field`. */
export function matchesField(name: string, message = `Must match ${name.replace(/^\./, "")}`): StockValidator {
  const validator: StockValidator = ({ value }, form) =>
    isEmpty(value) || same(value, form.value(name as never)) ? undefined : errorIssue("matches_field", message)
  return Object.assign(validator, { dependsOn: [name] })
}

export function isEmpty(value: unknown): boolean {
  return value === undefined || value === null || value === "" || (Array.isArray(value) && value.length === 0)
}

function unlessEmpty<Value>(code: string, check: (value: Value) => string | undefined): StockValidator<Value> {
  return ({ value }) => {
    const message = isEmpty(value) ? undefined : check(value as unknown as Value)
    return message === undefined ? undefined : errorIssue(code, message)
  }
}

function checkBounds(validator: string, { min, max }: Bounds): void {
  if (min === undefined && max === undefined) throw new TypeError(`${validator}() needs { min }, { max } or both.`)
  if (!((min ?? -Infinity) <= (max ?? Infinity))) {
    throw new RangeError(`Nothing can pass ${validator}() with a min of ${min} and a max of ${max}.`)
  }
}

function isWithin(value: number, { min = -Infinity, max = Infinity }: Bounds): boolean {
  return value >= min && value <= max
}

function describe({ min, max }: Bounds): string {
  if (max === undefined) return `at least ${min}`
  if (min === undefined) return `at most ${max}`
  return min === max ? `exactly ${min}` : `between ${min} and ${max}`
}

function describeChoices(choices: readonly unknown[]): string {
  const fitsOnALine = choices.length > 0 && choices.length <= 8 && choices.every((one) => typeof one !== "object")
  return fitsOnALine ? `Must be one of: ${choices.join(", ")}` : "Must be one of the choices"
}

function isEmail(text: string): boolean {
  const [name = "", host = "", ...extra] = text.split("@")
  const labels = host.split(".")
  return (
    extra.length === 0 &&
    name.split(".").every((word) => /^[\p{L}\p{M}\p{N}!#$%&'*+/=?^_`{|}~-]+$/u.test(word)) &&
    labels.length > 1 &&
    labels.every((label) => /^(?!-)[\p{L}\p{M}\p{N}-]+(?<!-)$/u.test(label))
  )
}
