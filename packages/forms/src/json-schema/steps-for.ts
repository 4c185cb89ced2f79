import { type Path, pick } from "../engine/values/path.js"
import type { WizardStep } from "../wizard/definition/define-wizard.js"
import type { Question, Questions } from "../wizard/definition/question.js"
import { toFieldKey, toGateKey } from "./field-key.js"
import { keyOf, type ObjectOutline, type Outline, toValues } from "./outline.js"
import { descriptionOf } from "./question-for.js"

/** An object within the document, or within a row. */
interface Level {
  readonly title?: string | undefined
  readonly description?: string | undefined
  readonly keys: Path
  readonly inRow?: boolean
  readonly when?: ((values: object, row: object) => unknown) | undefined
}

/** More would not fit a small terminal. */
const MAX_FIELDS = 5

/** The steps that ask for an object: one for each object in it, cut to a length that fits, and one for each editor. */
export function stepsFor(
  root: ObjectOutline,
  editorFor: (outline: Extract<Outline, { kind: "editor" }>) => Question,
): WizardStep[] {
  function* questionsOf(object: ObjectOutline, level: Level): Generator<[Level, name: string, Question]> {
    const nameOf = (key: string): string => [...level.keys, key].join(".")
    for (const [name, part] of object.properties) {
      if (part.kind !== "object") {
        const { kind, settings } = questionOf(part)
        const label = level.inRow && level.title ? `${level.title}: ${part.label}` : part.label
        const own = part.kind === "editor" ? { keys: level.keys, title: level.title } : level
        yield [own, nameOf(keyOf(name, part)), { kind, settings: { ...settings, label, when: level.when } }]
        continue
      }
      const description = descriptionOf(part.shape)
      let { when } = level
      if (part.isGated) {
        const gate = [...level.keys, toGateKey(name)]
        const initialValue = part.initial === undefined ? part.isRequired : part.initial !== null
        yield [
          level,
          gate.join("."),
          { kind: "confirm", settings: { label: `${part.label}?`, description, when, initialValue } },
        ]
        when = (values, row) => pick(level.inRow ? row : values, gate)
      }
      yield* questionsOf(part, {
        ...level,
        title: part.label,
        description,
        keys: [...level.keys, toFieldKey(name)],
        when,
      })
    }
  }

  function questionOf(part: Exclude<Outline, ObjectOutline>): Question {
    if (part.kind !== "list") return part.kind === "field" ? part.question : editorFor(part)
    const initialValue = toValues(part, part.initial ?? undefined)
    return { kind: "list", settings: { description: descriptionOf(part.shape), item: rowOf(part.item), initialValue } }
  }

  function rowOf(item: Outline): Question | Questions {
    if (item.kind !== "object") return questionOf(item)
    return Object.fromEntries(Array.from(questionsOf(item, { keys: [], inRow: true }), ([, ...entry]) => entry))
  }

  const steps: { level: Level; fields: Record<string, Question> }[] = []
  for (const [level, name, question] of questionsOf(root, { keys: [] })) {
    const last = steps.at(-1)
    if (last?.level === level && Object.keys(last.fields).length < MAX_FIELDS) last.fields[name] = question
    else steps.push({ level, fields: { [name]: question } })
  }
  return steps.map(({ level: { title, description }, fields }, index) => ({
    title,
    description: index === 0 && !title ? descriptionOf(root.shape) : description,
    fields,
  }))
}
