import { isRecord } from "@quoin/core/internal"

/** A name cut at its dots. */
export type Path = readonly string[]

export function toPath(name: string): Path {
  return name === "" ? [] : name.split(".")
}

/** The path of a name that a field is about to take. Throws if no field can have it. */
export function toFieldPath(name: string, inRow: boolean): Path {
  if (typeof name !== "string" || (name === "" && !inRow)) throw new TypeError("A field needs a name.")
  const path = toPath(name)
  if (path.includes("")) throw new TypeError(`The field name "${name}" has an empty part. Write it like "db.port".`)
  if (path.includes("__proto__")) throw new TypeError(`The field name "${name}" may not contain "__proto__".`)
  return path
}

/** `a`, `a.b` and `a.b.c` for the path of `a.b.c`. */
export function namesAlong(path: Path): string[] {
  return path.map((_, depth) => path.slice(0, depth + 1).join("."))
}

/** A longer number is taken for an id, which would make a huge array of holes. */
export function isIndex(key: string): boolean {
  return /^(0|[1-9]\d{0,5})$/.test(key)
}

/** What `value` holds at `path`. Inherited properties do not count, so `constructor` is a name like any other. */
export function pick(value: unknown, path: Path): unknown {
  let found = value
  for (const key of path) {
    if (typeof found !== "object" || found === null || !Object.hasOwn(found, key)) return undefined
    found = (found as Record<string, unknown>)[key]
  }
  return found
}

/** An object literal, as opposed to an array, a date or an instance, which are taken whole. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  return isRecord(value) && [Object.prototype, null].includes(Object.getPrototypeOf(value))
}

/** A copy of `whole` that holds `value` at `path`. */
export function withValue(whole: unknown, [key, ...rest]: Path, value: unknown): unknown {
  if (key === undefined) return value
  const part = { [key]: withValue(pick(whole, [key]), rest, value) }
  return Array.isArray(whole) && isIndex(key)
    ? Object.assign([...whole], part)
    : { ...(isRecord(whole) && whole), ...part }
}

/** `values`, with `defaults` for what it leaves out. What needs no default keeps its identity, as an option must. */
export function withDefaults(values: unknown, defaults: unknown): unknown {
  if (values === undefined) return defaults
  if (!isPlainObject(values) || !isPlainObject(defaults)) return values
  const filled = Object.entries(defaults)
    .map(([key, value]) => [key, withDefaults(pick(values, [key]), value)] as const)
    .filter(([key, value]) => !Object.is(value, pick(values, [key])))
  return filled.length === 0 ? values : { ...values, ...Object.fromEntries(filled) }
}

/** The keys and values of an object or an array. Anything else has none. */
export function partsOf(value: unknown): [string, unknown][] {
  return typeof value === "object" && value !== null ? Object.entries(value) : []
}
