import type { Option, OptionEntry } from "@quoin/core"
import { clamp, readOption } from "@quoin/core/internal"

export type Row<Value> = OptionEntry<Value> & {
  /** The label in pieces, if it was searched. Every second piece has matched. */
  readonly pieces?: readonly string[] | undefined
  /** Its index before it was filtered, if it was. */
  readonly origin?: number | undefined
}

export type Choice<Value> = Extract<Row<Value>, { kind: "choice" }>

/** What a list shows. A row is read only when it is asked for, so a long list costs no more than a short one. */
export interface Rows<Value> {
  readonly length: number
  /** Undefined beyond either end. */
  get(index: number): Row<Value> | undefined
}

/** The index that stands for no row. */
export const NO_ROW = -1

export function rowsOf<Value>(options: readonly Option<Value>[]): Rows<Value> {
  if (!Array.isArray(options as unknown))
    throw new TypeError(`The options must be an array, but got ${String(options)}.`)
  return {
    length: options.length,
    get: (index) => (index >= 0 && index < options.length ? readOption(options[index]!) : undefined),
  }
}

/** The row at an index, if it can be chosen. */
export function choiceAt<Value>(rows: Rows<Value>, index: number): Choice<Value> | undefined {
  const row = rows.get(index)
  return row?.kind === "choice" && !row.disabled ? row : undefined
}

/** The first row that can be chosen from `index` on, in a direction, or failing that in the other. */
export function nearestChoice(rows: Rows<unknown>, index: number, direction: 1 | -1 = 1): number {
  const start = clamp(index, 0, rows.length - 1)
  for (const step of [direction, -direction]) {
    for (let at = start; at >= 0 && at < rows.length; at += step) if (choiceAt(rows, at)) return at
  }
  return NO_ROW
}
