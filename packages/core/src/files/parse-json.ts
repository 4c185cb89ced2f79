import { type JSONVisitor, visit } from "jsonc-parser"
import { FileError } from "./file-error.js"
import { checkNumeral, checkSyntax, JSON_OPTIONS, type NumberRules, setTwice } from "./json-document.js"
import { lineFinder } from "./line-finder.js"

export interface DataFile {
  readonly value: unknown
  /** The line of the value at a path, or of the nearest one around it. */
  lineOf(path: readonly string[]): number | undefined
}

/**
 * Reads JSON that may have comments and trailing commas. A fault is a `FileError`. It builds no syntax tree, which
 * would take many times the memory of the value.
 */
export function parseJson(text: string, file: string, rules: NumberRules = {}): DataFile {
  const lineAt = lineFinder(text)
  checkSyntax(text, file)
  const top: unknown[] = []
  const open: { into: unknown[] | [string, unknown][]; names?: Map<string, number> }[] = [{ into: top }]
  const add = (value: unknown): void => {
    const { into, names } = open.at(-1)!
    if (names) (into.at(-1) as [string, unknown])[1] = value
    else (into as unknown[]).push(value)
  }
  const visitor: JSONVisitor = {
    onObjectBegin: () => void open.push({ into: [], names: new Map() }),
    onArrayBegin: () => void open.push({ into: [] }),
    onObjectEnd: () => add(Object.fromEntries(open.pop()!.into as [string, unknown][])),
    // A copy has no spare room.
    onArrayEnd: () => add(open.pop()!.into.slice()),
    onObjectProperty(name, offset) {
      const { into, names } = open.at(-1)!
      const earlier = names!.get(name)
      if (earlier !== undefined) throw new FileError(file, lineAt(offset), setTwice(name, lineAt(earlier)))
      names!.set(name, offset)
      into.push([name, undefined])
    },
    onLiteralValue(value, offset, length) {
      const fault = typeof value === "number" && checkNumeral(text.slice(offset, offset + length), value, rules)
      if (fault) throw new FileError(file, lineAt(offset), fault)
      add(value)
    },
  }
  visit(text, visitor, JSON_OPTIONS)
  return { value: top[0], lineOf: (path) => lineAt(offsetOf(text, path)) }
}

const FOUND = Symbol("found")

/** Reads no further than the value, or than the end of the nearest one around it. */
function offsetOf(text: string, path: readonly string[]): number {
  let [offset, depth, matched, index] = [0, 0, -1, 0]
  let name: string | undefined
  const onValue = (start: number): void => {
    if (depth <= matched) throw FOUND
    if (depth > matched + 1 || (depth > 0 && (name ?? String(index++)) !== path[matched])) return
    ;[offset, index, name] = [start, 0, undefined]
    if (++matched === path.length) throw FOUND
  }
  const enter = (start: number): void => {
    onValue(start)
    depth++
  }
  const leave = (): void => {
    if (--depth <= matched) throw FOUND
  }
  const visitor: JSONVisitor = {
    onObjectBegin: enter,
    onArrayBegin: enter,
    onObjectEnd: leave,
    onArrayEnd: leave,
    onLiteralValue: (_, start) => onValue(start),
    onObjectProperty(property) {
      if (depth === matched + 1) name = property
    },
  }
  try {
    visit(text, visitor, JSON_OPTIONS)
  } catch (error) {
    if (error !== FOUND) throw error
  }
  return offset
}

/** JSON in which the controls that `JSON.stringify` leaves alone are escaped too. A terminal would obey them. */
export function toJsonText(value: unknown, indent?: number): string {
  return JSON.stringify(value, null, indent).replace(
    /[\x7f-\x9f]/g,
    (code) => `\\u00${code.charCodeAt(0).toString(16)}`,
  )
}
