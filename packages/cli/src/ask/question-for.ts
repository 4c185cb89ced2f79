import { field, type Question, required } from "@quoin/forms"
import { toValues } from "./documents.js"
import type { Choice, Shape } from "./shape.js"

export interface Asking {
  readonly label: string
  readonly isRequired: boolean
  readonly when?: ((values: object, row: object) => unknown) | undefined
  /** The questions of a row, for an array. */
  itemOf(shape: Shape): Question | Record<string, Question>
}

const TEXT_FORMATS: Readonly<Record<string, "password" | "textArea" | "date" | "color" | "path">> = {
  password: "password",
  textarea: "textArea",
  multiline: "textArea",
  date: "date",
  color: "color",
  path: "path",
  "file-path": "path",
  "directory-path": "path",
}

/** An empty text is left out of the document, so it can stand for no choice. */
const NO_CHOICE: Choice = { value: "", label: "(none)" }

/** The question for anything but an object. */
export function questionFor(shape: Shape, { label, isRequired, when, itemOf }: Asking): Question {
  const { schema } = shape
  const initialValue = toValues(shape, schema.default ?? undefined)
  const mustFill = isRequired && !shape.isNullable && schema.default !== ""
  // The makers' types describe settings that are written out, and these are computed.
  const make = (kind: keyof typeof field, settings: object): Question =>
    (field[kind] as (settings: object) => Question)({
      label,
      description: schema.description,
      when,
      initialValue,
      ...settings,
    })
  const validate = mustFill && required()

  switch (shape.kind) {
    case "boolean":
      return make("confirm", {})
    case "number":
    case "integer":
      return make("number", {
        validate,
        integer: shape.kind === "integer",
        min: schema.minimum,
        max: schema.maximum,
        step: schema.multipleOf,
      })
    case "choice": {
      const mayBeEmpty = !isRequired && initialValue === undefined && !shape.choices.some(({ value }) => value === "")
      // `required()` would refuse false and null, which may be among the choices.
      const chosen = Object.assign(({ value }: { value: unknown }) => value === undefined && "Required", {
        required: true,
      })
      return make("select", {
        validate: isRequired && chosen,
        options: mayBeEmpty ? [NO_CHOICE, ...shape.choices] : shape.choices,
      })
    }
    case "array":
      return shape.item.kind === "choice"
        ? make("multiSelect", { options: shape.item.choices })
        : make("list", { item: itemOf(shape.item) })
    default: {
      const named =
        schema.format !== undefined && Object.hasOwn(TEXT_FORMATS, schema.format) && TEXT_FORMATS[schema.format]
      const hasLines = String(schema.contentMediaType).startsWith("text/") || String(schema.default).includes("\n")
      const [example] = [schema.examples ?? []].flat()
      const kind = schema.writeOnly ? "password" : named || (hasLines ? "textArea" : "text")
      return make(kind, { validate, ...(typeof example === "string" && { placeholder: example }) })
    }
  }
}
