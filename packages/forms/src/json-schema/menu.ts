// The list of what an object or an array holds and may hold.
import type { Option } from "@quoin/core"
import { toJsonText } from "@quoin/core/files"
import { partsOf, pick } from "../engine/values/path.js"
import type { Question } from "../wizard/definition/question.js"
import { abridge } from "./json-value.js"
import { descriptionOf } from "./question-for.js"
import type { Shape } from "./shape.js"

/** The entries that are no property and no item. They are objects, so that no name can be mistaken for one. */
export const ACTIONS = {
  done: { action: "done" },
  add: { action: "add" },
  json: { action: "json" },
  remove: { action: "remove" },
} as const

interface MenuState {
  readonly label: string
  readonly isRequired: boolean
  /** All that is allowed here. */
  readonly shape: Shape
  /** What applies to the value as it is. */
  readonly present: Shape
  readonly value: unknown
  readonly mayRemove: boolean
  /** Whether the user sees it for the first time. */
  readonly isFirst: boolean
}

const MAX_PREVIEW = 60
/** More than fit in a preview. */
const MAX_PARTS = 30
const MAX_SUMMARY = 160
const MAX_ROWS = 14
const HIDDEN = "********"

export function menuOf({ label, isRequired, shape, present, value, mayRemove, isFirst }: MenuState): Question {
  const faulty = new Set(shape.problems(value).map(({ path }) => path[0]))
  const isList = Array.isArray(value)
  const held = partsOf(value).map(([key, part]) => {
    const child = isList ? present.item(Number(key)) : present.anyProperty(key)
    const name = isList ? `#${Number(key) + 1}` : key
    return {
      value: isList ? { index: key } : key,
      label: `${name}: ${previewOf(child, part)}${faulty.has(key) ? " (not valid)" : ""}`,
      description: isList ? undefined : descriptionOf(child, MAX_SUMMARY),
    }
  })
  const absent = (isList ? [] : present.offeredNames)
    .filter((name) => pick(value, [name]) === undefined)
    .map((name) => ({
      value: name,
      label: present.required.has(name) ? `${name} (required)` : name || '""',
      description: descriptionOf(present.anyProperty(name), MAX_SUMMARY) ?? present.anyProperty(name).get("title"),
    }))
  const mayAdd = isList
    ? value.length < Number(present.get("maxItems") ?? Number.POSITIVE_INFINITY) &&
      !present.item(value.length).isForbidden
    : !present.isClosed
  const add = mayAdd && { value: ACTIONS.add, label: isList ? "Add an item" : "Add a name" }
  const isForRows = isList || absent.length === 0
  const options = [
    { value: ACTIONS.done, label: "Done" },
    isForRows && add,
    ...(held.length > 0 ? [isList ? "--- Items" : "--- Set", ...held] : []),
    ...(absent.length > 0 ? ["--- Not set", ...absent] : []),
    "--- More",
    !isForRows && add,
    { value: ACTIONS.json, label: "Edit as JSON" },
    mayRemove && { value: ACTIONS.remove, label: isRequired ? "Start again" : `Remove ${label}` },
  ].filter(Boolean) as Option<unknown>[]
  const startsAtAdd = isForRows && mayAdd && held.length === 0 && isFirst
  const settings = {
    label,
    description: descriptionOf(present, MAX_SUMMARY),
    options,
    initialValue: startsAtAdd ? ACTIONS.add : ACTIONS.done,
    maxRows: MAX_ROWS,
  }
  return { kind: "select", settings }
}

/** A value on one line, without its secrets. */
export function previewOf(shape: Shape, value: unknown, isInner = false): string {
  if (shape.isSecret) return HIDDEN
  if (typeof value !== "object" || value === null)
    return abridge((typeof value === "string" && value.trim() && value) || toJsonText(value), MAX_PREVIEW)
  const isList = Array.isArray(value)
  const keys = Object.keys(isList ? value.slice(0, MAX_PARTS) : value).slice(0, MAX_PARTS)
  if (keys.length === 0) return isList ? "[]" : "{}"
  if (isInner) return isList ? "[…]" : "{…}"
  const parts = keys.map((key) => {
    const isSecret = shape.possibilities.some((one) => one.child(value, key).isSecret)
    const text = isSecret ? HIDDEN : previewOf(shape, pick(value, [key]), true)
    return isList ? text : `${key}: ${text}`
  })
  const listed = abridge(parts.join(", "), MAX_PREVIEW)
  return isList ? `[${listed}]` : `{ ${listed} }`
}

/** What of a value may be written to a draft. */
export function withoutSecrets(shape: Shape, value: unknown): unknown {
  if (shape.isSecret) return undefined
  if (typeof value !== "object" || value === null) return value
  const resolved = shape.resolve(value)
  const parts = partsOf(value)
    .map(([key, part]) => [key, withoutSecrets(resolved.child(value, key), part)] as const)
    .filter(([, part]) => part !== undefined)
  return Array.isArray(value) ? parts.map(([, part]) => part) : Object.fromEntries(parts)
}
