import { field, type Question, type WizardStep } from "@quoin/forms"
import { isGated, isRequired, own } from "./documents.js"
import { toFieldKey, toGateKey } from "./field-key.js"
import { questionFor } from "./question-for.js"
import type { ObjectShape, Shape } from "./shape.js"

/** A part of the schema that has no question. */
export interface Gap {
  readonly name: string
  readonly reason: string
}

/** A place within the document, or within a row. */
interface Level {
  readonly title: string | undefined
  readonly description?: string | undefined
  readonly names: readonly string[]
  readonly keys: readonly string[]
  readonly inRow: boolean
  readonly given: unknown
  readonly kept: unknown
  readonly when: ((values: object, row: object) => unknown) | undefined
}

/** More would not fit a small terminal. */
const MAX_FIELDS = 5

interface Known {
  readonly given: unknown
  readonly kept: unknown
  /** Nobody will be asked, so a yes or no that was not given must not become a no. */
  readonly isUnattended: boolean
}

/** The steps that ask for an object: one for each object in it, cut to a length that fits. */
export function stepsFor(
  root: ObjectShape,
  { given, kept, isUnattended }: Known,
): { steps: WizardStep[]; gaps: Gap[] } {
  const gaps: Gap[] = []

  function* questionsOf(object: ObjectShape, level: Level): Generator<[level: Level, name: string, Question]> {
    for (const [name, shape] of object.properties) {
      const names = [...level.names, name]
      const keys = [...level.keys, toFieldKey(name)]
      const label = shape.schema.title ?? name
      const inner = { ...level, names, keys, given: own(level.given, name), kept: own(level.kept, name) }
      const isUnsaid = isUnattended && !level.inRow && inner.given === undefined && shape.schema.default === undefined
      if (shape.kind === "object" && inner.kept !== null) {
        let { when } = level
        if (isGated(object, name, shape)) {
          const gate = [...level.keys, toGateKey(name)]
          yield [
            level,
            gate.join("."),
            field.confirm({
              label: `${label}?`,
              description: shape.schema.description,
              when,
              initialValue: shape.schema.default !== undefined,
            }),
          ]
          when = (values, row) => gate.reduce<unknown>(own, level.inRow ? row : values)
        }
        yield* questionsOf(shape, { ...inner, title: label, description: shape.schema.description, when })
      } else if (inner.kept !== undefined || shape.kind === "const" || (shape.kind === "boolean" && isUnsaid)) {
      } else if (shape.kind === "unaskable") {
        if (shape.schema.default === undefined) gaps.push({ name: names.join("."), reason: shape.reason })
      } else {
        const itemOf = (item: Shape): Question | Record<string, Question> => rowOf(item, names)
        const fullLabel = level.inRow && level.title ? `${level.title}: ${label}` : label
        yield [
          level,
          keys.join("."),
          questionFor(shape, { label: fullLabel, isRequired: isRequired(object, name), when: level.when, itemOf }),
        ]
      }
    }
  }

  function rowOf(item: Shape, list: readonly string[]): Question | Record<string, Question> {
    if (item.kind !== "object") {
      return questionFor(item, {
        label: item.schema.title ?? "Item",
        isRequired: true,
        itemOf: (inner) => rowOf(inner, list),
      })
    }
    const row: Level = {
      title: undefined,
      names: [...list, "*"],
      keys: [],
      inRow: true,
      given: undefined,
      kept: undefined,
      when: undefined,
    }
    return Object.fromEntries(Array.from(questionsOf(item, row), ([, name, question]) => [name, question]))
  }

  const steps: { level: Level; fields: Record<string, Question> }[] = []
  const top: Level = { title: undefined, names: [], keys: [], inRow: false, given, kept, when: undefined }
  for (const [level, name, question] of questionsOf(root, top)) {
    const last = steps.at(-1)
    if (last?.level === level && Object.keys(last.fields).length < MAX_FIELDS) last.fields[name] = question
    else steps.push({ level, fields: { [name]: question } })
  }
  return { steps: steps.map(({ level: { title, description }, fields }) => ({ title, description, fields })), gaps }
}
