// How a small schema is asked: each property has a field of its own, in the order of the schema.
import { isRecord } from "@quoin/core/internal"
import { type Path, pick } from "../engine/values/path.js"
import type { Question } from "../wizard/definition/question.js"
import type { Defaults } from "./defaults.js"
import { toEditorKey, toFieldKey, toGateKey } from "./field-key.js"
import { chosen, descriptionOf, holdsExactly, inputFor, optionOf } from "./question-for.js"
import type { Shape } from "./shape.js"
import { constantOf, isNullable, soleVariant, variantsOf } from "./variants.js"

interface Common {
  readonly shape: Shape
  readonly label: string
  readonly isRequired: boolean
  /** What was given for it. */
  readonly given: unknown
  readonly path: Path
}

export interface ObjectOutline extends Common {
  readonly kind: "object"
  readonly properties: ReadonlyMap<string, Outline>
  /** Whether the user is first asked if it is wanted. */
  readonly isGated: boolean
  readonly initial: unknown
}

export type Outline =
  | ObjectOutline
  | (Common & { readonly kind: "field"; readonly question: Question; readonly none?: unknown })
  | (Common & { readonly kind: "list"; readonly item: Outline; readonly initial: unknown })
  | (Common & { readonly kind: "editor"; readonly initial: unknown })

interface Place extends Common {
  readonly inherited?: unknown
  readonly outer: readonly Shape[]
}

/** With more questions than this in a row, a list to choose from is quicker. */
const MAX_QUESTIONS = 24

/** The outline of a schema, or nothing if it is large or its root is no plain object. */
export function outlineOf(
  root: Shape,
  given: unknown,
  defaults: Defaults,
  requiredOnly: boolean,
): ObjectOutline | undefined {
  let count = 0
  const measured = new Set<Shape>()
  /** What lies behind an editor counts too: a schema with five properties may well describe a thousand. */
  function measure(shape: Shape): void {
    if (count > MAX_QUESTIONS || measured.has(shape)) return
    measured.add(shape)
    for (const one of shape.possibilities) {
      const { patternProperties = {}, additionalProperties = true } = Object.assign({}, ...one.parts)
      count += one.names.size
      if (count > MAX_QUESTIONS) return
      const rows = [...Object.values(patternProperties), additionalProperties].map((schema) => one.of(schema as never))
      for (const inner of [...Array.from(one.names, (name) => one.property(name)), one.item(0), ...rows]) measure(inner)
    }
  }

  function read(place: Place): Outline {
    const { shape, given, outer } = place
    const initial = defaults.of(shape, place.path.join("."), place.inherited)
    const editor: Outline = { ...place, kind: "editor", initial }
    const variant = soleVariant(shape)
    if (outer.includes(shape) || count > MAX_QUESTIONS || Array.isArray(given)) return editor
    if (variant?.kind === "object") {
      const isPlain = !variant.shape.isMap && !variant.shape.hasConditions && variant.shape.choices.length === 0
      const fits = isPlain && variant.shape.names.size > 0 && (given === undefined || isRecord(given))
      return fits ? readObject(place, variant.shape, initial) : editor
    }
    if (variant?.kind === "array") return (given === undefined && readList(place, variant.shape, initial)) || editor
    const field = readField(place, initial)
    // A field would turn these into something else, or into no answer.
    const isAltered = given === "" || given === null || !field || !holdsExactly(field.question, given)
    return field && (given === undefined || !isAltered || !shape.accepts(given)) ? field : editor
  }

  function readObject(place: Place, object: Shape, initial: unknown): ObjectOutline {
    const properties = new Map<string, Outline>()
    for (const name of object.names) {
      const [shape, given, isRequired] = [object.property(name), pick(place.given, [name]), object.required.has(name)]
      const isFixed = shape.isForbidden || (isRequired && constantOf(shape) !== undefined)
      if (given === undefined ? isFixed || (requiredOnly && !isRequired) : isFixed && shape.accepts(given)) continue
      count++
      const label = shape.get("title") ?? name
      const inner = { path: [...place.path, name], outer: [...place.outer, place.shape] }
      properties.set(name, read({ shape, label, isRequired, given, inherited: pick(initial, [name]), ...inner }))
    }
    const isGated = place.path.length > 0 && (!place.isRequired || isNullable(place.shape))
    return { ...place, kind: "object", properties, isGated, initial }
  }

  function readList(place: Place, list: Shape, initial: unknown): Outline | undefined {
    if (Array.isArray(list.get("items"))) return undefined
    const shape = list.item(0)
    const variants = variantsOf(shape)
    if (variants.every(({ kind }) => kind === "value") && !shape.types?.includes("boolean")) {
      const settings = { ...textsOf(place), options: variants.map(optionOf), initialValue: initial ?? undefined }
      return { ...place, kind: "field", question: { kind: "multiSelect", settings } }
    }
    const row = { path: [...place.path, "*"], outer: [...place.outer, place.shape], isRequired: true, given: undefined }
    const item = read({ shape, label: shape.get("title") ?? "Item", ...row })
    const isFlat = (part: Outline): boolean =>
      part.kind === "object"
        ? part.properties.size > 0 && [...part.properties.values()].every(isFlat)
        : part.kind !== "editor"
    return isFlat(item) && !(item.kind === "object" && item.isGated)
      ? { ...place, kind: "list", item, initial }
      : undefined
  }

  measure(root)
  if (count > MAX_QUESTIONS) return undefined
  count = 0
  const outline = read({ shape: root, label: "", isRequired: true, given, path: [], outer: [] })
  return outline.kind === "object" && count <= MAX_QUESTIONS ? outline : undefined
}

function textsOf({ shape, label }: Common): { label: string; description: string | undefined } {
  return { label, description: descriptionOf(shape) }
}

function readField(place: Place, initial: unknown): Extract<Outline, { kind: "field" }> | undefined {
  const { shape, isRequired, given } = place
  const variants = variantsOf(shape)
  const variant = soleVariant(shape)
  const texts = textsOf(place)
  if (variant && variant.kind !== "any") {
    const mustFill = isRequired && !isNullable(shape) && initial !== ""
    const { kind, settings } = inputFor(variant, { ...texts, isRequired: mustFill, initialValue: initial ?? undefined })
    const hasLines = kind === "text" && String(given).includes("\n")
    const question = { kind: hasLines ? "textArea" : kind, settings: { ...settings, mayBeCleared: !mustFill } } as const
    return { ...place, kind: "field", question }
  }
  if (variants.length === 0 || variants.some(({ kind }) => kind !== "value")) return undefined
  const isYesOrNo =
    variants.length === 2 &&
    variants.every(({ value, label }) => label === (value ? "Yes" : "No") && typeof value === "boolean")
  if (isYesOrNo && (isRequired || initial !== undefined))
    return { ...place, kind: "field", question: { kind: "confirm", settings: { ...texts, initialValue: initial } } }

  // An empty text stands for no choice, unless it is one.
  const none = variants.some(({ value }) => value === "") ? { none: true } : ""
  const noneOption = isRequired ? [] : [{ value: none, label: "(none)" }]
  const isNoneFirst = initial === undefined && !variants.some(({ label }) => label === "Yes")
  const options = isNoneFirst ? [...noneOption, ...variants.map(optionOf)] : [...variants.map(optionOf), ...noneOption]
  const initialValue = initial === undefined && !isRequired ? none : initial
  const question = {
    kind: "select",
    settings: { ...texts, options, initialValue, validate: isRequired && chosen, mayBeCleared: !isRequired },
  } as const
  return { ...place, kind: "field", question, ...(!isRequired && { none }) }
}

/** The key of a property's field, or of the fields within it. */
export function keyOf(name: string, { kind }: Outline): string {
  return kind === "editor" ? toEditorKey(name) : toFieldKey(name)
}

/** The values of the fields that hold a value. */
export function toValues(outline: Outline, value: unknown): unknown {
  if (outline.kind === "list" && Array.isArray(value)) return value.map((item) => toValues(outline.item, item))
  if (outline.kind !== "object" || !isRecord(value)) return value
  const entries = [...outline.properties].flatMap(([name, part]): [string, unknown][] => {
    const inner = pick(value, [name])
    if (inner === undefined) return []
    // An editor has its value already, and only needs to know that it was given.
    if (part.kind === "editor") return [[keyOf(name, part), true]]
    const gate: [string, unknown][] = part.kind === "object" && part.isGated ? [[toGateKey(name), inner !== null]] : []
    const values = toValues(part, inner)
    return part.kind === "object" && Object.keys(values ?? {}).length === 0
      ? gate
      : [...gate, [toFieldKey(name), values]]
  })
  return Object.fromEntries(entries)
}

/** The value that some fields stand for. `unasked` has what no field covers. A field left empty gives nothing. */
export function toValue(outline: Outline, values: unknown, unasked?: unknown): unknown {
  const { shape, isRequired } = outline
  if (outline.kind === "editor") return values
  if (outline.kind === "object") {
    const asked = Array.from(outline.properties, ([name, part]) => {
      const isUnwanted = part.kind === "object" && part.isGated && pick(values, [toGateKey(name)]) !== true
      const refusal = part.kind === "object" && (part.isRequired || part.initial === null) ? null : undefined
      return [name, isUnwanted ? refusal : toValue(part, pick(values, [keyOf(name, part)]), pick(unasked, [name]))]
    })
    const others = Object.entries(isRecord(unasked) ? unasked : {}).filter(([name]) => !outline.properties.has(name))
    return Object.fromEntries([...asked, ...others].filter(([, value]) => value !== undefined))
  }
  const value =
    outline.kind === "list" ? ((values ?? []) as unknown[]).map((row) => toValue(outline.item, row)) : values
  const isChoice = outline.kind === "field" && outline.question.kind === "select"
  if (isChoice) return value === outline.none ? undefined : value
  if (value !== undefined && value !== "" && !(Array.isArray(value) && value.length === 0)) return value
  const stated = shape.get("default")
  if (isNullable(shape) && (isRequired || stated === null)) return null
  return isRequired && (value !== "" || stated === "") ? value : undefined
}

/** The name of the field for a path of the document, and what is left of the path inside that field. */
export function toFieldPath(outline: Outline, [key, ...rest]: Path): { keys: string[]; inner: Path } {
  const part = outline.kind === "list" ? outline.item : outline.kind === "object" && outline.properties.get(key!)
  if (key === undefined || !part) return { keys: [], inner: key === undefined ? [] : [key, ...rest] }
  const { keys, inner } = toFieldPath(part, rest)
  return { keys: [outline.kind === "list" ? key : keyOf(key, part), ...keys], inner }
}
