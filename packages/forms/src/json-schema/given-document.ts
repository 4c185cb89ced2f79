import { FileError } from "@quoin/core"
import { parseJson, readDataFile } from "@quoin/core/files"
import { isRecord } from "@quoin/core/internal"
import { type Path, pick } from "../engine/values/path.js"
import { AnswersError } from "../wizard/storage/given-answers.js"
import { type Change, merged, withChanges } from "./json-value.js"
import { describeProblem, type Problem, unknownName } from "./problems.js"
import { readAsTyped } from "./question-for.js"
import type { Shape } from "./shape.js"
import { soleVariant, variantsOf } from "./variants.js"

/** One file, one object or one setting. */
interface Layer {
  readonly value: unknown
  readonly isSetting?: boolean
  placeOf(path: Path): string | undefined
}

/** More would bury the first, and each one's line has to be looked for. */
const MAX_REPORTED = 50

/** The answers that were given beforehand, as one document. What is valid in them is never changed. */
export class GivenDocument {
  value: unknown
  readonly #root: Shape
  readonly #layers: Layer[] = []

  constructor(root: Shape) {
    this.#root = root
  }

  async addFile(name: string): Promise<void> {
    const { value, lineOf } = await readDataFile(name, undefined, { exactIntegers: true })
    if (!isRecord(value) && soleVariant(this.#root)?.kind === "object" && !this.#root.accepts(value))
      throw new FileError(name, lineOf([]), "It must hold answers by name, as an object.")
    this.add(value, (path) => `${name}:${lineOf(path)}`)
  }

  add(value: unknown, placeOf: Layer["placeOf"] = () => undefined): void {
    this.#layers.push({ value, placeOf })
    this.value = merged(this.value, withDotsNested(this.#root, value))
  }

  /** Takes a name with dots, and text that stands for a value. */
  addSetting(name: string, text: string): void {
    const { path, shape } = locate(this.#root, this.value, name)
    const lists = path.flatMap((key, length) => {
      const outer = path.slice(0, length)
      const isNewList = key === "0" && pick(this.value, outer) === undefined
      return isNewList && soleVariant(this.#root.at(this.value, outer))?.kind === "array"
        ? { path: outer, value: [] }
        : []
    })
    const value = readSetting(shape, name, text)
    this.value = withChanges(this.value, [...lists, { path, value: merged(pick(this.value, path), value) }])
    this.#layers.push({ value: withChanges({}, [{ path, value }]), isSetting: true, placeOf: () => "--set" })
  }

  /** Reads what the schema refuses as if it had been typed. An empty answer that it refuses is no answer. */
  interpret(): void {
    if (this.value === undefined) return
    const changes = this.#root.problems(this.value).flatMap(({ path, found, keyword }): Change | never[] => {
      if (path.length === 0 || path.some((_, length) => Array.isArray(pick(this.value, path.slice(0, length)))))
        return []
      // It tells an editor where the schema is, and is no answer.
      if (keyword === "additionalProperties" && path.join() === "$schema") return { path }
      if (!["type", "enum", "format"].includes(keyword) || (typeof found === "object" && found !== null)) return []
      const value = found === null ? undefined : readAsTyped(this.#root.at(this.value, path), found)
      return value !== undefined || found === null || found === "" ? { path, value } : []
    })
    this.value = withChanges(this.value, changes)
  }

  /** The names that the schema allows but does not list. Each may be a slip. */
  unlisted(): Problem[] {
    const found: Problem[] = []
    const visit = (shapes: readonly Shape[], value: object, path: Path): void => {
      const all = shapes.flatMap((one) => one.possibilities)
      const listing =
        Array.isArray(value) || all.some(({ isMap }) => isMap) ? [] : all.filter((one) => one.get("properties"))
      for (const step of Array.isArray(value) ? value.keys() : Object.keys(value)) {
        const [key, part] = [String(step), (value as Record<string, unknown>)[step]]
        const isKnown = listing.length === 0 || key === "$schema" || all.some(({ names }) => names.has(key))
        if (!isKnown) found.push(unknownName([...path, key], () => listing.flatMap(({ names }) => [...names])))
        if (!isKnown || typeof part !== "object" || part === null) continue
        const inner = new Set(all.map((one) => one.child(value, key)).filter(({ parts }) => parts.length > 0))
        if (inner.size > 0) visit([...inner], part, [...path, key])
      }
    }
    if (typeof this.value === "object" && this.value !== null) visit([this.#root], this.value, [])
    return found
  }

  /** Whether more was given than single settings. */
  get hasDocument(): boolean {
    return this.#layers.some(({ isSetting }) => !isSetting)
  }

  isSetting(path: Path): boolean {
    return this.#layerOf(path)?.isSetting === true
  }

  /** A line for each of the first problems, and one for how many more there are. */
  describe(
    problems: readonly Problem[],
    document: unknown = this.value,
  ): { name: string; message: string; place?: string | undefined }[] {
    const lines = problems.slice(0, MAX_REPORTED).map((problem) => {
      const { path } = problem
      const message = describeProblem(problem, this.#root.at(document, path).isSecret)
      return { name: path.join("."), message, place: this.#layerOf(path)?.placeOf(path) }
    })
    const more = problems.length - lines.length
    return more > 0 ? [...lines, { name: "", message: `And ${more} more` }] : lines
  }

  errorFor(problems: readonly Problem[], document: unknown = this.value): AnswersError {
    const lines = this.describe(inSchemaOrder(this.#root, document, problems), document)
    const unique = new Map(lines.map(({ name, message }) => [`${name}: ${message}`, { name, message }]))
    return new AnswersError([...unique.values()], (name) => lines.find((line) => line.name === name)?.place)
  }

  #layerOf(path: Path): Layer | undefined {
    const holds = ({ value, isSetting }: Layer): boolean =>
      (path.length > 0 || !isSetting) &&
      [pick(value, path), pick(value, [path.join(".")])].some((one) => one !== undefined)
    return this.#layers.findLast(holds)
  }
}

/** Ajv reports what is missing before what is wrong. A person reads from the top, and a slip may explain the rest. */
function inSchemaOrder(root: Shape, document: unknown, problems: readonly Problem[]): Problem[] {
  const ranks = new Map(Array.from(root.resolve(document).names, (name, index) => [name, index]))
  const rankOf = ({ path, keyword }: Problem): number =>
    keyword === "additionalProperties" ? -1 : (ranks.get(path[0] ?? "") ?? ranks.size)
  return problems.toSorted((a, b) => rankOf(a) - rankOf(b))
}

/** Where a name with dots leads. A property's own name may have dots too, and the listed ones come first. */
function locate(shape: Shape, value: unknown, name: string): { path: Path; shape: Shape; isListed: boolean } {
  const place = shape.resolve(value)
  const keys = name.split(".")
  const isList = Array.isArray(value) || (value === undefined && soleVariant(shape)?.kind === "array")
  const childAt = (key: string): Shape =>
    isList && /^\d+$/.test(key) ? place.item(Number(key)) : place.anyProperty(key)
  const holdsParts = (key: string): boolean =>
    typeof pick(value, [key]) === "object" ||
    variantsOf(childAt(key)).some(({ kind }) => kind === "object" || kind === "array")
  const isListed = (key: string): boolean => place.possibilities.some(({ names }) => names.has(key))
  const heads = keys.map((_, index) => keys.slice(0, index + 1).join("."))
  const listed = isListed(name)
    ? name
    : heads.find((key) => isListed(key) && (holdsParts(key) || childAt(key).types === undefined))
  const head = listed ?? (holdsParts(keys[0]!) ? keys[0]! : name)
  if (head === name) return { path: [name], shape: childAt(name), isListed: listed !== undefined }
  const inner = locate(childAt(head), pick(value, [head]), name.slice(head.length + 1))
  return { ...inner, path: [head, ...inner.path], isListed: inner.isListed && listed !== undefined }
}

/** `db.port` in a file stands for `port` in `db`, if the schema lists those and leaves no room for the name as it is. */
function withDotsNested(shape: Shape, value: unknown): unknown {
  if (!isRecord(value)) return value
  const changes = Object.keys(value).flatMap((name): Change[] => {
    const part = value[name]
    const nested = shape.names.has(name) ? withDotsNested(shape.property(name), part) : part
    if (nested !== part) return [{ path: [name], value: nested }]
    if (!name.includes(".") || shape.isMap) return []
    const { path, isListed } = locate(shape, value, name)
    return isListed && path.length > 1 && pick(value, path) === undefined
      ? [{ path: [name] }, { path, value: part }]
      : []
  })
  return withChanges(value, changes)
}

/** Text stays text where only text fits. Anywhere else it is JSON if it can be. */
function readSetting(shape: Shape, name: string, text: string): unknown {
  const variants = variantsOf(shape)
  if (soleVariant(shape)?.kind === "string" || variants.some(({ value }) => value === text)) return text
  let json: unknown
  try {
    json = parseJson(text, `--set ${name}`, { exactIntegers: true }).value
  } catch (error) {
    const takesText = variants.some(({ kind }) => kind === "string" || kind === "any")
    if (!takesText && /^\s*([[{]|-?\d{16})/.test(text)) throw error
  }
  const readings = [json, text, readAsTyped(shape, text)].filter((reading) => reading !== undefined)
  return [...readings.filter((reading) => shape.accepts(reading)), ...readings][0]
}
