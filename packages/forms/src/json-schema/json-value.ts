// Reading and changing a JSON document by path. Unlike a field's name, a path may hold any key.
import { isRecord } from "@quoin/core/internal"
import { same } from "../engine/values/equality.js"
import { type Path, pick } from "../engine/values/path.js"

export type JsonType = "null" | "boolean" | "integer" | "number" | "string" | "array" | "object"

/** Sets the value at a path. Without a value, it removes what is there. */
export interface Change {
  readonly path: Path
  readonly value?: unknown
}

export function hasType(value: unknown, type: JsonType): boolean {
  if (type === "integer") return Number.isInteger(value)
  return type === (value === null ? "null" : Array.isArray(value) ? "array" : typeof value)
}

/** The keys of a JSON Pointer, such as `/a/b`. */
export function parsePointer(pointer: string): string[] {
  return pointer
    .split("/")
    .slice(1)
    .map((key) => key.replaceAll("~1", "/").replaceAll("~0", "~"))
}

/** A copy with the changes made. It shares what they leave alone, and copies each object once however many they are. */
export function withChanges(document: unknown, changes: Iterable<Change>): unknown {
  const copies = new Set<unknown>()
  const apply = (whole: unknown, [key, ...rest]: Path, value: unknown): unknown => {
    if (key === undefined) return value
    if (value === undefined && pick(whole, [key]) === undefined) return whole
    const isItem = Array.isArray(whole) && /^\d+$/.test(key) && Number(key) <= whole.length
    const isOurs = copies.has(whole) && (isItem || isRecord(whole))
    const copy = (isOurs ? whole : isItem ? [...whole] : { ...(isRecord(whole) && whole) }) as object
    copies.add(copy)
    const part = apply(pick(copy, [key]), rest, value)
    // An assignment to `__proto__` would set the prototype.
    if (part !== undefined)
      return Object.defineProperty(copy, key, { value: part, enumerable: true, writable: true, configurable: true })
    if (Array.isArray(copy)) copy.splice(Number(key), 1)
    else Reflect.deleteProperty(copy, key)
    return copy
  }
  let result = document
  for (const { path, value } of changes) result = apply(result, path, value)
  return result
}

/** The changes that turn one document into another. An array changes as a whole. */
export function* changesBetween(before: unknown, after: unknown, path: Path = []): Generator<Change> {
  if (before === after) return
  if (isRecord(before) && isRecord(after)) {
    for (const key of new Set([...Object.keys(before), ...Object.keys(after)]))
      yield* changesBetween(pick(before, [key]), pick(after, [key]), [...path, key])
  } else if (!same(before, after)) yield { path, value: after }
}

/** Two objects are merged by name. Of anything else, the later one counts. */
export function merged(earlier: unknown, later: unknown): unknown {
  if (!isRecord(earlier) || !isRecord(later)) return later === undefined ? earlier : later
  const parts = Object.entries(later).map(([key, part]) => [key, merged(pick(earlier, [key]), part)])
  return { ...earlier, ...Object.fromEntries(parts) }
}

/** Cuts a text to one line of at most `length` code points. */
export function abridge(text: string, length: number): string {
  const points = [
    ...text
      .slice(0, length * 4)
      .replace(/\s+/g, " ")
      .trim(),
  ]
  return points.length > length ? `${points.slice(0, length - 1).join("")}…` : points.join("")
}
