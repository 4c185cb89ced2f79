import { toJsonText } from "@quoin/core/files"
import { isRecord } from "@quoin/core/internal"
import { type Path, pick } from "../engine/values/path.js"
import { abridge, type Change, withChanges } from "./json-value.js"
import type { Shape } from "./shape.js"
import { constantOf, isNullable, soleVariant, variantsOf } from "./variants.js"

const MAX_QUOTED = 40

/** Fills in what a document leaves out, and never makes it less valid. */
export class Defaults {
  readonly #warn: (message: string) => void
  readonly #isUsable = new Map<Shape, boolean>()

  constructor(warn: (message: string) => void) {
    this.#warn = warn
  }

  /** A shape's default, unless the shape itself refuses it. `inherited` is its part of the default around it. */
  of(shape: Shape, name: string, inherited?: unknown): unknown {
    if (inherited !== undefined && shape.accepts(inherited)) return inherited
    const part = shape.parts.findLast((one) => one.default !== undefined)
    if (!part) return undefined
    if (!this.#isUsable.has(shape)) {
      // An object's default may leave properties to their own defaults, or to the user.
      const problem = shape.problems(part.default).find(({ keyword }) => keyword !== "required")
      this.#isUsable.set(shape, !problem)
      const quoted = abridge(toJsonText(part.default), MAX_QUOTED)
      const reason = `The schema's default for ${name || "the document"}, ${quoted}, does not fit the schema and is skipped.`
      if (problem) this.#warn(shape.validator.bundle.errorAt(part, reason).message)
    }
    return this.#isUsable.get(shape) ? part.default : undefined
  }

  /** With every default, and what else is required and needs no asking. */
  complete(shape: Shape, document: unknown): unknown {
    const start = this.withOptional(shape, this.withRequired(shape, document, false))
    return start === undefined || shape.accepts(start) ? start : this.withRequired(shape, start)
  }

  /** With the defaults of optional properties, in the objects that are there. Lists and maps are left as they are. */
  withOptional(shape: Shape, document: unknown): unknown {
    const changes = [...this.#optional(shape, document, [], undefined, [])]
    if (changes.length === 0) return document
    // Defaults can clash with each other and with given values. Halving finds those that do.
    let best = { document, faults: shape.problems(document).length }
    const attempt = (some: readonly Change[]): void => {
      const filled = withChanges(best.document, some)
      const faults = shape.problems(filled).length
      if (faults <= best.faults) best = { document: filled, faults }
      else if (some.length > 1)
        for (const half of [some.slice(0, some.length >> 1), some.slice(some.length >> 1)]) attempt(half)
    }
    attempt(changes)
    return best.document
  }

  /** With the required properties that have a default or only one value, or that may be null or empty. */
  withRequired(shape: Shape, document: unknown, followsConditions = true): unknown {
    const fill = (place: Shape, given: unknown, path: Path, inherited: unknown, outer: readonly Shape[]): unknown => {
      if (given === undefined && isWithin(place, outer)) return undefined
      const value = given === undefined ? this.#implied(place, path, inherited) : given
      if (!isRecord(value)) return value
      // An empty object tells nothing about which branch was meant.
      const isTelling = followsConditions && Object.keys(value).length > 0
      const object = isTelling ? place.resolve(value) : (soleVariant(place)?.shape ?? place)
      const around = inherited ?? place.get("default")
      const changes = [...object.names].flatMap((name) => {
        const part = pick(value, [name])
        if (part === undefined ? !object.required.has(name) : !isRecord(part)) return []
        const made = given === undefined ? [...outer, place] : []
        const filled = fill(object.property(name), part, [...path, name], pick(around, [name]), made)
        return filled === part ? [] : { path: [name], value: filled }
      })
      return withChanges(value, changes)
    }
    return fill(shape, document, [], undefined, [])
  }

  #implied(shape: Shape, path: Path, inherited: unknown): unknown {
    const stated = [this.of(shape, path.join("."), inherited), constantOf(shape)].find((value) => value !== undefined)
    if (stated !== undefined) return stated
    if (path.length > 0 && isNullable(shape)) return null
    if (soleVariant(shape)?.kind === "array") return []
    const isObject = ({ kind }: { kind: string }): boolean => kind === "object" || kind === "any"
    return soleVariant(shape)?.kind === "object" || (path.length === 0 && variantsOf(shape).some(isObject))
      ? {}
      : undefined
  }

  /** `outer` holds the shapes around the value. A default inside one of its own kind gets no further defaults. */
  *#optional(place: Shape, value: unknown, path: Path, inherited: unknown, outer: readonly Shape[]): Generator<Change> {
    if (!isRecord(value)) return
    const object = soleVariant(place)?.shape ?? place
    const around = inherited ?? place.get("default")
    for (const name of object.names) {
      const [shape, at, part] = [object.property(name), [...path, name], pick(value, [name])]
      const fallback =
        part === undefined && !object.required.has(name)
          ? this.of(shape, at.join("."), pick(around, [name]))
          : undefined
      if (fallback === undefined) yield* this.#optional(shape, part, at, pick(around, [name]), [...outer, place])
      else {
        const filled = this.withRequired(shape, fallback, false)
        const above = [...outer, place]
        const inner = isWithin(shape, above) ? [] : [...this.#optional(shape, filled, [], undefined, above)]
        yield { path: at, value: withChanges(filled, inner) }
      }
    }
  }
}

/** Whether a shape lists the same properties as one around it, so that filling it would never end. */
function isWithin(shape: Shape, outer: readonly Shape[]): boolean {
  return outer.some(({ parts }) =>
    parts.some((part) => (part.properties || part.required) && shape.parts.includes(part)),
  )
}
