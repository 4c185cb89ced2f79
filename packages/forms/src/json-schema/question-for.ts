// The questions for single values, and how text that was given is read as one.

import { required } from "../engine/validation/stock-validators.js"
import { same } from "../engine/values/equality.js"
import { Choices, NO_CHOICES } from "../wizard/definition/choices.js"
import { KINDS } from "../wizard/definition/kinds.js"
import type { Question, Settings } from "../wizard/definition/question.js"
import { abridge } from "./json-value.js"
import type { Shape } from "./shape.js"
import { soleVariant, type Variant, variantsOf } from "./variants.js"

export interface Asking {
  readonly label: string
  /** Whether it may not be left empty. */
  readonly isRequired: boolean
  readonly initialValue?: unknown
  readonly description?: string | undefined
}

const TEXT_FORMATS = new Map<unknown, "textArea" | "date" | "color" | "path">([
  ["textarea", "textArea"],
  ["multiline", "textArea"],
  ["date", "date"],
  ["color", "color"],
  ["path", "path"],
  ["file-path", "path"],
  ["directory-path", "path"],
])

/** Some descriptions are a page of a manual, and would push the control off the screen. */
const MAX_DESCRIPTION = 300

export function descriptionOf(shape: Shape, length = MAX_DESCRIPTION): string | undefined {
  const text = [shape.get("deprecated") && "Deprecated.", shape.get("description")].filter(Boolean).join(" ")
  return abridge(text, length) || undefined
}

/** A line of text, a text area, a number or the like. */
export function inputFor({ kind, shape }: Variant, { isRequired, ...asking }: Asking): Question {
  const settings = { ...asking, validate: isRequired && required() }
  if (kind !== "string") {
    const [min, max, step] = ["minimum", "maximum", "multipleOf"].map((keyword) => shape.get(keyword))
    return { kind: "number", settings: { ...settings, integer: kind === "integer", min, max, step } }
  }
  const hasLines =
    String(shape.get("contentMediaType")).startsWith("text/") || String(asking.initialValue).includes("\n")
  const [example] = (shape.get("examples") ?? []) as unknown[]
  return {
    kind: shape.isSecret ? "password" : (TEXT_FORMATS.get(shape.get("format")) ?? (hasLines ? "textArea" : "text")),
    settings: { ...settings, ...(typeof example === "string" && { placeholder: abridge(example, MAX_DESCRIPTION) }) },
  }
}

/** `required()` would refuse false and null, which may be among the choices. */
export const chosen: Settings["validate"] = Object.assign(
  ({ value }: { value: unknown }) => value === undefined && "Required",
  { required: true },
)

export function optionOf({ value, label, description }: Variant): {
  value: unknown
  label: string
  description: string | undefined
} {
  return { value, label, description: description && abridge(description, MAX_DESCRIPTION) }
}

/** Whether a question's field would hold a value just as it is. */
export function holdsExactly({ kind, settings }: Question, value: unknown): boolean {
  if (kind === "list") return false
  const { value: read, issue } = KINDS[kind].read(value, settings, new Choices((settings.options ?? []) as never[]))
  return !issue && same(read, value)
}

/** What a person may have meant by an answer that a shape refuses: `"5432"`, `"yes"`, a label, or `"a, b"`. */
export function readAsTyped(shape: Shape, answer: unknown): unknown {
  const variants = variantsOf(shape)
  const values = variants.filter(({ kind }) => kind === "value")
  const choice = new Choices(values.map(optionOf)).find(answer)
  if (choice) return choice.value
  const readings = variants.map((variant) => {
    if (typeof variant.value === "boolean") return KINDS.confirm.read(answer, {}, NO_CHOICES).value
    if (typeof answer !== "string") return undefined
    if (variant.kind === "number" || variant.kind === "integer") return KINDS.number.read(answer, {}, NO_CHOICES).value
    if (variant.kind === "string" && shape.get("format") === "date")
      return KINDS.date.read(answer, {}, NO_CHOICES).value
    if (variant.kind !== "array" || variant !== soleVariant(shape)) return undefined
    return (answer === "" ? [] : answer.split(",")).map((part, index) => {
      const item = variant.shape.item(index)
      return item.accepts(part.trim()) ? part.trim() : (readAsTyped(item, part.trim()) ?? part.trim())
    })
  })
  return readings.find((reading) => reading !== undefined)
}
