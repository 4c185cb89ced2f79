import type { Option, OptionEntry } from "@quoin/core"
import { checkOptionList, readOption } from "@quoin/core/internal"
import { nearestRow } from "@quoin/core/widget"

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

export function rowsOf<Value>(options: readonly Option<Value>[]): Rows<Value> {
  checkOptionList(options)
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
  return nearestRow({ count: rows.length, isEnabled: (at) => choiceAt(rows, at) !== undefined }, index, direction)
}
