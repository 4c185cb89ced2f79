import { dropEscapes } from "../../text/controls.js"

/** Something to choose. */
export interface OptionDetails<Value> {
  readonly value: Value
  /** Defaults to the value as text. An object has none, so it needs a label. */
  readonly label?: string | undefined
  readonly description?: string | undefined
  /** It shows, but cannot be chosen. */
  readonly disabled?: boolean | undefined
}

/** A string is its own value and label, unless it begins with `---`, which makes it the header of a group. */
export type Option<Value = string> = (Value extends string ? Value : never) | `---${string}` | OptionDetails<Value>

/** An option with its defaults filled in. */
export type OptionEntry<Value> =
  | { readonly kind: "header"; readonly label: string }
  | {
      readonly kind: "choice"
      readonly value: Value
      readonly label: string
      readonly description: string | undefined
      readonly disabled: boolean
    }

const HEADER_MARK = "---"

/** The one reader of options, for every way of listing them. */
export function readOption<Value>(option: Option<Value>): OptionEntry<Value> {
  if (typeof option === "string") {
    if (option.startsWith(HEADER_MARK)) return { kind: "header", label: option.replace(/^-+/, "").trim() }
    return {
      kind: "choice",
      value: option as Value,
      label: dropEscapes(option),
      description: undefined,
      disabled: false,
    }
  }
  if (Object(option) !== option || !("value" in option)) {
    const given = Object(option) === option ? `an object with the keys [${Object.keys(option).join(", ")}]` : option
    throw new TypeError(`An option must be a string or { value, label }, but got ${String(given)}.`)
  }
  const { value, label, description, disabled = false } = option
  if (label === undefined && Object(value) === value)
    throw new TypeError("An option whose value is an object needs a label.")
  return { kind: "choice", value, label: dropEscapes(String(label ?? value)), description, disabled }
}

export function checkOptionList(options: unknown): void {
  if (!Array.isArray(options)) throw new TypeError(`The options must be an array, but got ${String(options)}.`)
}
