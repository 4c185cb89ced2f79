import { FileError } from "@quoin/core"
import { type DataFile, readDataFile } from "@quoin/core/files"
import { isRecord, suggest } from "@quoin/core/internal"
import { InputError } from "../input-error.js"
import type { Complaint } from "./compile-schema.js"
import { isRequired, own } from "./documents.js"
import type { ObjectShape, Shape } from "./shape.js"

type Tree = Record<string, unknown>

/** The answers of a file and of `--set`, sorted into those that the wizard reads and those that go past it. */
export class GivenAnswers {
  /** In the document's own shape, though a value may still be text. */
  readonly forWizard: Tree = Object.create(null)
  /** What cannot be asked, and whole arrays and blanks. Only the schema judges these. */
  readonly kept: Tree = Object.create(null)
  /** Of names that the schema does not list. They are likely slips, whose values would be lost. */
  readonly strangers: Complaint[] = []
  readonly #root: ObjectShape
  readonly #places = new Map<string, (rest: readonly string[]) => string>()

  constructor(root: ObjectShape) {
    this.#root = root
  }

  async addFile(name: string): Promise<void> {
    const file: DataFile = await readDataFile(name)
    if (!isRecord(file.value)) throw new FileError(name, file.lineOf([]), "It must hold answers by name, as an object.")
    for (const [key, value] of Object.entries(file.value)) {
      if (key === "$schema" && !this.#root.properties.has(key)) continue
      this.#add(this.#root, [], key, value, (rest) => `${name}:${file.lineOf([key, ...rest])}`, false)
    }
  }

  addSetting(setting: string): void {
    const [, name, text = ""] = /^([^=]+)=(.*)$/s.exec(setting) ?? []
    if (!name) throw new InputError("--set takes name=value, as in --set db.port=5432.")
    this.#add(this.#root, [], name, text, () => "--set", true)
  }

  /** Whether the value at a path goes past the wizard. */
  isKept(path: readonly string[]): boolean {
    let shape: Shape | undefined = this.#root
    let kept: unknown = this.kept
    for (const key of path) {
      if (shape?.kind !== "object") break
      shape = shape.properties.get(key)
      kept = own(kept, key)
    }
    return kept !== undefined && shape?.kind !== "object"
  }

  /** Where the answer at a path, or one around it, came from. */
  placeOf(path: readonly string[]): string | undefined {
    for (let length = path.length; length > 0; length--) {
      const place = this.#places.get(JSON.stringify(path.slice(0, length)))
      if (place) return place(path.slice(length))
    }
    return undefined
  }

  #add(
    parent: ObjectShape,
    above: string[],
    name: string,
    value: unknown,
    place: (rest: readonly string[]) => string,
    isText: boolean,
  ): void {
    const shape = parent.properties.get(name)
    const path = [...above, name]
    const [outerName, outer] = [...parent.properties].find(([other]) => !shape && name.startsWith(`${other}.`)) ?? []
    if (outerName !== undefined && outer?.kind === "object") {
      this.#add(outer, [...above, outerName], name.slice(outerName.length + 1), value, place, isText)
    } else if (!shape && !parent.isOpen) {
      const message = `The schema has no such property.${suggest(name, parent.properties.keys())}`
      this.strangers.push({ path, message: message.replace(/\.$/, "") })
      this.#places.set(JSON.stringify(path), place)
    } else if (shape?.kind === "object" && value !== null) {
      const parts = isText ? parseJson(value) : value
      if (!isRecord(parts)) throw new InputError(`${place([])}: ${path.join(".")}: Must be an object`)
      branch(this.forWizard, path)
      for (const [key, part] of Object.entries(parts))
        this.#add(shape, path, key, part, (rest) => place([key, ...rest]), false)
    } else {
      const answer =
        isText && (!shape || ["array", "unaskable", "const"].includes(shape.kind)) ? parseJson(value, shape) : value
      const isKept = !shape || goesPast(shape, answer, isRequired(parent, name))
      // An earlier answer may stand in the other tree.
      branch(this.forWizard, above)[name] = isKept ? undefined : answer
      if (isKept || this.isKept(path)) branch(this.kept, above)[name] = isKept ? answer : undefined
      this.#places.set(JSON.stringify(path), place)
    }
  }
}

/** The wizard would change the order of an array, and would leave out a blank. */
function goesPast(shape: Shape, answer: unknown, isDemanded: boolean): boolean {
  if (shape.kind === "unaskable" || shape.kind === "const") return true
  if (shape.kind === "array" && Array.isArray(answer)) return true
  return (answer === null && shape.isNullable === true) || (answer === "" && shape.kind === "string" && !isDemanded)
}

/** Text that is not JSON stays text, as does all but an array where one is expected. */
function parseJson(text: unknown, shape?: Shape): unknown {
  try {
    const value: unknown = JSON.parse(String(text))
    return shape?.kind === "array" && !Array.isArray(value) ? text : value
  } catch {
    return text
  }
}

/** The object at a path, made if need be. */
function branch(tree: Tree, path: readonly string[]): Tree {
  return path.reduce((outer, key) => {
    if (!isRecord(outer[key])) outer[key] = Object.create(null)
    return outer[key] as Tree
  }, tree)
}
