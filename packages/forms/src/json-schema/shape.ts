import { isRecord } from "@quoin/core/internal"
import { type Path, pick } from "../engine/values/path.js"
import { type Schema, type Subschema, toRegExp } from "./drafts.js"
import type { JsonType } from "./json-value.js"
import type { Problem } from "./problems.js"
import type { Validator } from "./validator.js"

/** The branches of a `oneOf` or an `anyOf`. */
export type Branches = readonly Subschema[]

const NEVER: Schema = { not: {} }

/**
 * All the schemas that apply at one place of a document, seen as one. Shapes are made on demand and remembered, so a
 * schema may refer to itself, and the rows of a long list share theirs.
 */
export class Shape {
  readonly validator: Validator
  /** With their `$ref` and `allOf` spelled out. The annotations of a later one win. */
  readonly parts: readonly Schema[]
  /** Those that validate it. */
  readonly #roots: readonly Schema[]
  /** The choices and conditions that have been decided. */
  readonly #settled: ReadonlySet<object>
  readonly #empty: Shape
  readonly #extended = new Map<Schema, Shape>()
  readonly #reduced = new Map<object, Shape>()
  /** The last results. Documents are never changed in place, so the same value has the same result. */
  #resolved: { readonly value: unknown; readonly shape: Shape } | undefined
  #judged: { readonly value: unknown; readonly problems: readonly Problem[] } | undefined
  #names: ReadonlySet<string> | undefined
  #required: ReadonlySet<string> | undefined
  #possibilities: readonly Shape[] | undefined
  #choices: readonly Branches[] | undefined

  private constructor(validator: Validator, roots: readonly Schema[], settled: ReadonlySet<object>, empty?: Shape) {
    this.validator = validator
    this.#roots = roots
    this.#settled = settled
    this.#empty = empty ?? this
    const seen = new Set<Schema>()
    const spell = (subschema: Subschema): Schema[] => {
      const schema = subschema === false ? NEVER : subschema
      if (schema === true || seen.has(schema)) return []
      seen.add(schema)
      const target = schema.$ref === undefined ? true : validator.bundle.targets.get(schema.$ref)!
      return [...[target, ...(schema.allOf ?? [])].flatMap(spell), schema]
    }
    this.parts = roots.flatMap(spell)
  }

  static rootOf(validator: Validator): Shape {
    return new Shape(validator, [], new Set()).and(validator.bundle.root)
  }

  /** The shape of one schema of the same bundle. */
  of(schema: Subschema): Shape {
    return this.#empty.and(schema)
  }

  and(subschema: Subschema | undefined): Shape {
    const schema = subschema === false ? NEVER : subschema
    if (schema === undefined || schema === true || this.parts.includes(schema)) return this
    const shape =
      this.#extended.get(schema) ?? new Shape(this.validator, [...this.#roots, schema], this.#settled, this.#empty)
    this.#extended.set(schema, shape)
    return shape
  }

  /** With a choice or a condition decided in favour of one schema. */
  settle(question: object, outcome: Subschema | undefined): Shape {
    const shape =
      this.#reduced.get(question) ??
      new Shape(this.validator, this.#roots, new Set(this.#settled).add(question), this.#empty)
    this.#reduced.set(question, shape)
    return shape.and(outcome)
  }

  get<Keyword extends keyof Schema & string>(keyword: Keyword): Schema[Keyword] | undefined {
    return this.parts.findLast((part) => part[keyword] !== undefined)?.[keyword]
  }

  /** The types that all its parts allow, if any names some. */
  get types(): readonly JsonType[] | undefined {
    const lists = this.parts.flatMap(({ type }) => (type ? [type] : []))
    const allows = (list: readonly JsonType[], type: JsonType): boolean =>
      list.includes(type) || (type === "integer" && list.includes("number"))
    const types = [...new Set(lists.flat())].filter((type) => lists.every((list) => allows(list, type)))
    return lists.length > 0 ? types.filter((type) => type !== "integer" || !types.includes("number")) : undefined
  }

  get isForbidden(): boolean {
    return this.parts.some(({ not }) => not === true || (isRecord(not) && Object.keys(not).length === 0))
  }

  get isSecret(): boolean {
    return this.possibilities.some((one) => one.get("writeOnly") === true || one.get("format") === "password")
  }

  /** Whether what it allows depends on the value. */
  get hasConditions(): boolean {
    return this.parts.some((part) => part.if !== undefined || part.dependencies)
  }

  /** Those that have not been decided. */
  get choices(): readonly Branches[] {
    this.#choices ??= this.parts
      .flatMap(({ oneOf, anyOf }) => [oneOf, anyOf])
      .filter((branches): branches is Branches => branches !== undefined && !this.#settled.has(branches))
    return this.#choices
  }

  get required(): ReadonlySet<string> {
    this.#required ??= new Set(this.parts.flatMap(({ required = [] }) => required))
    return this.#required
  }

  /** The properties that it lists or requires. */
  get names(): ReadonlySet<string> {
    this.#names ??= new Set([...this.parts.flatMap(({ properties = {} }) => Object.keys(properties)), ...this.required])
    return this.#names
  }

  /** Whether it says that it takes names which it does not list. */
  get isMap(): boolean {
    return this.parts.some((part) => part.patternProperties || part.additionalProperties || part.unevaluatedProperties)
  }

  /** Whether it refuses every name that it does not list. */
  get isClosed(): boolean {
    const refuses = (part: Schema): boolean =>
      part.additionalProperties === false || part.unevaluatedProperties === false
    return this.parts.some(refuses) && !this.get("patternProperties")
  }

  /** It, and the shapes of all its branches and conditions, whether they apply or not. */
  get possibilities(): readonly Shape[] {
    if (this.#possibilities) return this.#possibilities
    const found = new Set<Shape>([this])
    for (const { parts } of found) {
      for (const { oneOf = [], anyOf = [], dependencies = {}, ...part } of parts)
        for (const schema of [...oneOf, ...anyOf, part.then, part.else, ...Object.values(dependencies)])
          if (schema) found.add(this.of(schema))
    }
    this.#possibilities = [...found]
    return this.#possibilities
  }

  property(name: string): Shape {
    let shape = this.#empty
    for (const { properties, patternProperties = {}, additionalProperties } of this.parts) {
      const matching = Object.entries(patternProperties).filter(([pattern]) => toRegExp(pattern).test(name))
      const own = [pick(properties, [name]) as Subschema | undefined, ...matching.map(([, schema]) => schema)]
      for (const schema of own.some((one) => one !== undefined) ? own.reverse() : [additionalProperties])
        shape = shape.and(schema)
    }
    return shape === this.#empty && !this.names.has(name) ? shape.and(this.get("unevaluatedProperties")) : shape
  }

  /** A property as it applies, or else as the first branch or condition that lists it would have it. */
  anyProperty(name: string): Shape {
    const own = this.property(name)
    if (own.parts.length > 0 && this.names.has(name)) return own
    return (
      this.possibilities
        .find(
          (one) =>
            one.parts.some(({ properties }) => pick(properties, [name]) !== undefined) &&
            (own.parts.length === 0 || this.#isOpenTo(one)),
        )
        ?.property(name) ?? own
    )
  }

  /** The properties that a user may add: those that it lists, and those of `anyOf` branches, which do not exclude each other. */
  get offeredNames(): string[] {
    const branches = this.parts.flatMap(({ anyOf = [] }) => anyOf).map((branch) => this.of(branch))
    const others = this.isClosed ? [] : branches.filter((one) => this.#isOpenTo(one)).flatMap(({ names }) => [...names])
    return [...new Set([...this.names, ...others])].filter((name) => !this.anyProperty(name).isForbidden)
  }

  #isOpenTo(branch: Shape): boolean {
    return (
      branch.required.size === 0 &&
      !branch.isClosed &&
      this.parts.some(({ anyOf }) => anyOf?.some((one) => this.of(one) === branch))
    )
  }

  item(index: number): Shape {
    return this.parts.reduce<Shape>(
      (shape, { items, additionalItems }) =>
        shape.and(Array.isArray(items) ? (items[index] ?? additionalItems) : items),
      this.#empty,
    )
  }

  /** The shape of what a value holds, or would hold, under a key. */
  child(value: unknown, key: string): Shape {
    return Array.isArray(value) ? this.item(Number(key)) : this.property(key)
  }

  /** The shape at a path of a document. */
  at(document: unknown, [key, ...rest]: Path): Shape {
    return key === undefined
      ? this
      : this.resolve(document)
          .child(document, key)
          .at(pick(document, [key]), rest)
  }

  /** With what its `if` and `dependencies` add for a value. */
  withConditions(value: unknown): Shape {
    let shape: Shape = this
    for (let before: Shape | undefined; before !== shape; ) {
      before = shape
      for (const part of before.parts) {
        if (part.if !== undefined) shape = shape.and(this.validator.accepts(part.if, value) ? part.then : part.else)
        for (const [name, schema] of Object.entries(part.dependencies ?? {}))
          if (isRecord(value) && Object.hasOwn(value, name)) shape = shape.and(schema)
      }
    }
    return shape
  }

  /** With each choice decided for the branch that is nearest to a value. */
  withBranches(value: unknown): Shape {
    const [branches] = this.choices
    return branches
      ? this.settle(branches, branches[this.validator.nearest(branches, value)]).withBranches(value)
      : this
  }

  /** With its conditions applied, and each choice decided for the branch that is nearest to a value. */
  resolve(value: unknown): Shape {
    if (value === undefined) return this
    if (!this.#resolved || this.#resolved.value !== value) {
      const shape = this.withConditions(value).withBranches(value)
      this.#resolved = { value, shape: shape === this ? this : shape.resolve(value) }
    }
    return this.#resolved.shape
  }

  accepts(value: unknown): boolean {
    if (this.#judged && this.#judged.value === value) return this.#judged.problems.length === 0
    return this.#roots.every((schema) => this.validator.accepts(schema, value))
  }

  problems(value: unknown): readonly Problem[] {
    if (!this.#judged || this.#judged.value !== value)
      this.#judged = { value, problems: this.#roots.flatMap((schema) => this.validator.problems(schema, value)) }
    return this.#judged.problems
  }
}
