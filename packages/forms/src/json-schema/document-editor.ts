import { parseJson, toJsonText } from "@quoin/core/files"
import { isRecord, messageOf } from "@quoin/core/internal"
import { same } from "../engine/values/equality.js"
import { type Path, partsOf, pick } from "../engine/values/path.js"
import { BACK, type Dialog, type Exchange, type Prompt } from "../wizard/definition/dialog.js"
import type { Question } from "../wizard/definition/question.js"
import type { Defaults } from "./defaults.js"
import { type Change, changesBetween, hasType, withChanges } from "./json-value.js"
import { ACTIONS, menuOf, previewOf, withoutSecrets } from "./menu.js"
import { describeProblem } from "./problems.js"
import { type Asking, chosen, descriptionOf, holdsExactly, inputFor, optionOf } from "./question-for.js"
import type { Shape } from "./shape.js"
import { constantOf, soleVariant, type Variant, variantsOf } from "./variants.js"

export interface EditorOptions {
  readonly shape: Shape
  readonly label: string
  readonly value: unknown
  readonly isRequired: boolean
  /** Asks for nothing that is optional, unless the value is not valid without it. */
  readonly requiredOnly: boolean
  readonly defaults: Defaults
}

/** A value within the one that is edited. */
interface Place {
  readonly path: Path
  readonly shape: Shape
  readonly label: string
  readonly isRequired: boolean
}

type Asked = Generator<Prompt, unknown, unknown>

const NONE = { value: { none: true }, label: "(none)" }

/**
 * Edits any JSON value, a level at a time. It changes only what the user changes, so a value that was given goes
 * through untouched, and nothing in the schema is read before the user gets there.
 */
export class DocumentEditor implements Dialog {
  value: unknown
  readonly #options: EditorOptions
  #promptCount = 0
  #changes: { readonly of: unknown; readonly list: Change[] } | undefined

  constructor(options: EditorOptions) {
    this.#options = options
    this.value = options.value
  }

  get text(): string {
    return this.value === undefined ? "" : previewOf(this.#options.shape, this.value)
  }

  get changes(): Change[] | undefined {
    const { shape, value } = this.#options
    if (!this.#changes || this.#changes.of !== this.value) {
      const list = [...changesBetween(value, this.value)].flatMap((change) => {
        if (change.value === undefined) return change
        const shown = withoutSecrets(shape.at(this.value, change.path), change.value)
        return shown === undefined ? [] : { path: change.path, value: shown }
      })
      this.#changes = { of: this.value, list }
    }
    return this.#changes.list.length > 0 ? this.#changes.list : undefined
  }

  restore(changes: unknown): void {
    const isChange = (one: unknown): one is Change =>
      isRecord(one) && Array.isArray(one.path) && one.path.every((key) => typeof key === "string")
    if (Array.isArray(changes)) this.value = withChanges(this.value, changes.filter(isChange))
  }

  *start(): Exchange {
    const { shape, label, isRequired } = this.#options
    const top = { path: [], shape, label, isRequired }
    this.#promptCount = 0
    if (isRequired || this.value !== undefined || !isContainer(soleVariant(shape))) return yield* this.#edit(top)
    for (;;) {
      const settings = { label: `${label}?`, description: descriptionOf(shape) }
      const isWanted = yield* this.#ask(top, { kind: "confirm", settings })
      if (isWanted !== true) return isWanted !== BACK
      if (yield* this.#edit(top)) return true
    }
  }

  #get({ path }: Place): unknown {
    return pick(this.value, path)
  }

  #set({ path }: Place, value: unknown): void {
    if (!same(pick(this.value, path), value)) this.value = withChanges(this.value, [{ path, value }])
  }

  /** `isInside` marks a prompt that the user has reached from the place's own menu. */
  *#ask({ path }: Place, question: Question, isInside = false): Asked {
    this.#promptCount++
    const keys = isInside ? path : path.slice(0, -1)
    const trail = isInside || path.length > 0 ? [this.#options.label, ...keys].join(" › ") : undefined
    return yield { question, trail }
  }

  /** The first thing that is wrong with a value for a place. */
  #fault({ shape }: Place, value: unknown): string | undefined {
    const [problem, ...others] = shape.problems(value)
    if (!problem) return undefined
    const isOnScreen = problem.path.length === 0 && typeof value !== "object"
    const words = describeProblem(problem, isOnScreen || shape.at(value, problem.path).isSecret)
    const more = others.length > 0 && !isOnScreen ? `, and ${others.length} more` : ""
    return [problem.path.join("."), words + more].filter(Boolean).join(": ")
  }

  *#edit(place: Place): Exchange {
    const present = this.#get(place)
    const type = Array.isArray(present) ? "array" : isRecord(present) ? "object" : undefined
    const isOpened = (shape: Shape): boolean => variantsOf(shape).some(({ kind }) => kind === type)
    if (type && isOpened(place.shape)) return yield* this.#editContainer(place, place.shape.withBranches(present))
    // A schema without a type allows values that its keywords say nothing about.
    const isUnforeseen = present !== undefined && !variantsOf(place.shape).some((variant) => fits(variant, present))
    return yield* isUnforeseen && place.shape.accepts(present)
      ? this.#editJson(place)
      : this.#editAs(place, place.shape)
  }

  /** Asks which form the value takes, if it has several, and then for the value. */
  *#editAs(place: Place, shape: Shape): Exchange {
    const variants = variantsOf(shape)
    const [first] = variants
    if (!first) return yield* this.#get(place) === undefined ? this.#editJson(place) : this.#offerRemoval(place)
    if (variants.length === 1 && first.kind !== "value") return yield* this.#editVariant(place, first)
    const initial = this.#initial(place)
    const options = variants.map((variant) => {
      const option = optionOf(variant)
      return variant.kind === "value" ? option : { ...option, value: { variant: variant.label } }
    })
    let index = variants.findIndex((variant) => variant.kind === "value" && fits(variant, initial))
    if (index < 0) index = variants.findIndex((variant) => fits(variant, initial))
    for (;;) {
      const validate = ({ value }: { value: unknown }): unknown => {
        const variant = variants[options.findIndex((option) => option.value === value)]
        return variant?.kind === "value" && this.#fault(place, value)
      }
      const settings = {
        label: place.label,
        description: descriptionOf(place.shape),
        options: place.isRequired ? options : [...options, NONE],
        // Enter must not make up a value that the user has not asked to set.
        initialValue: (options[index] ?? (place.path.length === 0 && !place.isRequired ? NONE : undefined))?.value,
        mayBeCleared: !place.isRequired,
        validate: [place.isRequired && chosen, validate].filter(Boolean),
      }
      const answer = yield* this.#ask(place, { kind: "select", settings })
      if (answer === BACK) return false
      index = options.findIndex(({ value }) => value === answer)
      const variant = variants[index]
      if (variant && variant.kind !== "value") {
        if (yield* this.#editVariant(place, variant)) return true
      } else {
        this.#set(place, variant?.value)
        return true
      }
    }
  }

  *#offerRemoval(place: Place): Exchange {
    const settings = {
      label: `Remove ${place.label}?`,
      description: "The schema does not allow it.",
      initialValue: true,
    }
    const answer = yield* this.#ask(place, { kind: "confirm", settings })
    if (answer === true) this.#set(place, undefined)
    return answer !== BACK
  }

  #initial(place: Place): unknown {
    const present = this.#get(place)
    return present === undefined ? this.#options.defaults.of(place.shape, place.label) : present
  }

  *#editVariant(place: Place, variant: Variant): Exchange {
    if (variant.kind === "any") return yield* this.#editJson(place)
    if (!isContainer(variant)) return yield* this.#editScalar(place, variant)
    if (variantsOf(variant.shape).length > 1) return yield* this.#editAs(place, variant.shape)
    const before = this.#get(place)
    const initial = this.#initial(place)
    const isUsable = fits(variant, initial) && (initial === before || variant.shape.accepts(initial))
    const fresh = isUsable ? initial : variant.kind === "array" ? [] : {}
    this.#set(place, fresh)
    const isDone = yield* this.#editContainer(place, variant.shape)
    // To look inside and go back leaves nothing behind.
    const isUntouched = [...changesBetween(fresh, this.#get(place))].every(
      ({ path: [name], value }) => name !== undefined && value === constantOf(variant.shape.property(name)),
    )
    if (!isDone && isUntouched) this.#set(place, before)
    return isDone || !isUntouched
  }

  *#editScalar(place: Place, variant: Variant): Exchange {
    const present = this.#get(place)
    const initial = this.#initial(place)
    const initialValue = fits(variant, initial) ? initial : undefined
    // An empty text is a value where it was given or is the default, and where the user has just chosen text.
    const keepsEmpty = initialValue === "" || (place.isRequired && variantsOf(place.shape).length > 1)
    const toValue = (answer: unknown): unknown => (answer === "" && !keepsEmpty ? undefined : answer)
    const asking: Asking = {
      label: place.label,
      description: descriptionOf(variant.shape),
      isRequired: place.isRequired && !(keepsEmpty && variant.kind === "string"),
      initialValue,
    }
    const { kind, settings } = inputFor(variant, asking)
    if (present !== undefined && present === initialValue && !variant.shape.isSecret && place.shape.accepts(present))
      if (!holdsExactly({ kind, settings }, present)) return yield* this.#editJson(place)
    const check = ({ value }: { value: unknown }): unknown =>
      toValue(value) !== undefined && this.#fault(place, toValue(value))
    const validate = [settings.validate, check].filter(Boolean)
    const answer = yield* this.#ask(place, { kind, settings: { ...settings, validate, mayBeCleared: true } })
    if (answer !== BACK) this.#set(place, toValue(answer))
    return answer !== BACK
  }

  *#editJson(place: Place, isInside = false): Exchange {
    const initial = this.#initial(place)
    const read = (text: string): unknown =>
      text.trim() === "" ? undefined : parseJson(text, "Line", { exactIntegers: true }).value
    const validate = ({ value: text }: { value: string }): unknown => {
      try {
        const value = read(text)
        return value === undefined ? place.isRequired && "Required" : this.#fault(place, value)
      } catch (error) {
        return messageOf(error).replace(/^Line:/, "Line ")
      }
    }
    const settings = {
      label: `${place.label}, as JSON`,
      description: descriptionOf(place.shape),
      initialValue: initial === undefined ? "" : toJsonText(initial, 2),
      placeholder: '"text", 1, true, [ ] or { }',
      selectsDefault: false,
      validate,
    }
    const answer = yield* this.#ask(place, { kind: "textArea", settings }, isInside)
    if (answer !== BACK) this.#set(place, read(answer as string))
    return answer !== BACK
  }

  /** Asks for what an object or a list lacks, and then lists what it has and may have. */
  *#editContainer(place: Place, chosenShape: Shape): Exchange {
    let shape = chosenShape
    const asked: string[] = []
    const isNew = partsOf(this.#get(place)).length === 0
    let hasListed = false
    let skipsMissing = false
    for (;;) {
      const value = this.#get(place)
      const isValid = (): boolean => place.shape.accepts(value)
      if (hasListed && !shape.accepts(value) && isValid()) shape = place.shape.withBranches(value)
      const present = shape.withConditions(value)
      const missing = skipsMissing ? undefined : firstMissing(present, value)
      if (missing !== undefined) {
        const child = childOf(place, present, value, missing)
        const constant = constantOf(child.shape)
        if (constant !== undefined) this.#set(child, constant)
        else if (yield* this.#edit(child)) asked.push(missing)
        else if (hasListed || (asked.length === 0 && !isNew)) skipsMissing = true
        else if (!(yield* this.#retrace(place, present, asked))) return false
        continue
      }
      const offersNothing = asked.length > 0 && !offersMore(present, value)
      if (!hasListed && (this.#options.requiredOnly || offersNothing) && this.#promptCount > 0 && isValid()) return true

      const validate = ({ value: answer }: { value: unknown }): unknown =>
        answer === ACTIONS.done && this.#fault(place, value)
      const mayRemove = !place.isRequired || variantsOf(place.shape).length > 1
      const menu = menuOf({ ...place, present, value, mayRemove, isFirst: !hasListed })
      hasListed = true
      const answer = yield* this.#ask(place, { ...menu, settings: { ...menu.settings, validate } })
      if (answer === BACK || answer === ACTIONS.done) return answer !== BACK
      skipsMissing = false
      if (answer === ACTIONS.remove) {
        this.#set(place, undefined)
        if (!place.isRequired || (yield* this.#editAs(place, place.shape))) return true
        this.#set(place, value)
      } else if (answer === ACTIONS.json) {
        yield* this.#editJson({ ...place, isRequired: true }, true)
        if (this.#get(place) !== value) return yield* this.#edit(place)
      } else {
        const key =
          answer === ACTIONS.add ? yield* this.#askForKey(place, present, value) : (pick(answer, ["index"]) ?? answer)
        if (key !== BACK) yield* this.#edit(childOf(place, present, value, String(key)))
      }
    }
  }

  /** Goes back through the required values that were asked. Returns false past the first. */
  *#retrace(place: Place, shape: Shape, asked: string[]): Exchange {
    for (let index = asked.length - 1; index < asked.length; ) {
      if (index < 0) return false
      index += (yield* this.#edit(childOf(place, shape, this.#get(place), asked[index]!))) ? 1 : -1
    }
    return true
  }

  *#askForKey(place: Place, shape: Shape, value: unknown): Asked {
    if (Array.isArray(value)) return value.length
    const validate = ({ value: name }: { value: string }): unknown => {
      if (name === "") return "Required"
      const problems = shape.problems({ [name]: null })
      const isOfName = ({ path, found }: (typeof problems)[number]): boolean =>
        same(path, [name]) && found === undefined
      const patterns = Object.keys(shape.get("patternProperties") ?? {})
      const problem = problems.find(isOfName)
      if (problem?.keyword !== "additionalProperties" || patterns.length === 0) return problem?.message
      return `The name must match ${patterns.map((pattern) => `"${pattern}"`).join(" or ")}`
    }
    return yield* this.#ask(place, { kind: "text", settings: { label: "Name", validate } }, true)
  }
}

function fits({ kind, value: fixed }: Variant, value: unknown): boolean {
  return kind === "value" ? same(fixed, value) : kind !== "any" && hasType(value, kind)
}

function isContainer(variant: Variant | undefined): boolean {
  return variant?.kind === "object" || variant?.kind === "array"
}

function childOf({ path, label }: Place, shape: Shape, value: unknown, key: string): Place {
  const at = [...path, key]
  if (!Array.isArray(value))
    return { path: at, shape: shape.anyProperty(key), label: key, isRequired: shape.required.has(key) }
  const item = shape.item(Number(key))
  const isRequired =
    value.length <= Number(shape.get("minItems") ?? 0) && Number(key) < Number(shape.get("minItems") ?? 0)
  const title = Array.isArray(shape.get("items")) ? item.get("title") : undefined
  return { path: at, shape: item, label: title ?? `${label}, item ${Number(key) + 1}`, isRequired }
}

function firstMissing(shape: Shape, value: unknown): string | undefined {
  if (Array.isArray(value)) return value.length < Number(shape.get("minItems") ?? 0) ? String(value.length) : undefined
  for (const name of shape.names) if (shape.required.has(name) && pick(value, [name]) === undefined) return name
  return undefined
}

function offersMore(shape: Shape, value: unknown): boolean {
  if (Array.isArray(value)) return value.length < Number(shape.get("maxItems") ?? Number.POSITIVE_INFINITY)
  return shape.isMap || shape.offeredNames.some((name) => pick(value, [name]) === undefined)
}
