// Between a document that the schema describes and the values of the wizard that asks for it.
import { isRecord } from "@quoin/core/internal"
import { toFieldKey, toGateKey } from "./field-key.js"
import type { ObjectShape, Shape } from "./shape.js"

export const own = (object: unknown, key: string): unknown =>
  isRecord(object) && Object.hasOwn(object, key) ? object[key] : undefined

export const isRequired = ({ schema }: ObjectShape, name: string): boolean => schema.required?.includes(name) === true

/** An optional object that would demand something is asked for only if the user wants it. */
export function isGated(parent: ObjectShape, name: string, shape: Shape): boolean {
  return shape.kind === "object" && !isRequired(parent, name) && (shape.schema.required?.length ?? 0) > 0
}

export function toValues(shape: Shape, document: unknown): unknown {
  if (shape.kind === "array" && Array.isArray(document)) return document.map((item) => toValues(shape.item, item))
  if (shape.kind !== "object" || !isRecord(document)) return document
  const entries = [...shape.properties].flatMap(([name, part]): [string, unknown][] => {
    const value = own(document, name)
    if (value === undefined || part.kind === "unaskable" || part.kind === "const") return []
    const gate: [string, unknown][] = isGated(shape, name, part) ? [[toGateKey(name), value !== null]] : []
    const values = toValues(part, value)
    return isRecord(values) && part.kind === "object" && Object.keys(values).length === 0
      ? gate
      : [...gate, [toFieldKey(name), values]]
  })
  return Object.fromEntries(entries)
}

const isBlank = (value: unknown): boolean =>
  value === undefined ||
  value === "" ||
  (typeof value === "object" && value !== null && Object.keys(value).length === 0)

/** Optional values that were left empty are left out. `kept` holds those that went past the wizard. */
export function toDocument(shape: Shape, values: unknown, kept?: unknown): unknown {
  if (shape.kind === "const") return kept === undefined ? shape.schema.const : kept
  if (shape.kind !== "object" && kept !== undefined) return kept
  if (shape.kind === "array") return ((values ?? []) as unknown[]).map((item) => toDocument(shape.item, item))
  if (shape.kind !== "object") return shape.kind === "unaskable" ? shape.schema.default : values
  if (kept === null) return null

  const entries = [...shape.properties].flatMap(([name, part]): [string, unknown][] => {
    const keptPart = own(kept, name)
    if (own(values, toGateKey(name)) === false && keptPart === undefined) return []
    const value = toDocument(part, own(values, toFieldKey(name)), keptPart)
    const isMeant = keptPart !== undefined || own(values, toGateKey(name)) === true
    if (isMeant || !isBlank(value)) return [[name, value]]
    if (!isRequired(shape, name)) return []
    if (part.isNullable) return [[name, null]]
    const isMissing = value === undefined || (value === "" && part.kind === "string" && part.schema.default !== "")
    return isMissing ? [] : [[name, value]]
  })
  const others = Object.entries(isRecord(kept) ? kept : {}).filter(([name]) => !shape.properties.has(name))
  return Object.fromEntries([...entries, ...others])
}
