import type { Option } from "@quoin/core"
import { useMemo } from "react"
import { type Rows, rowsOf } from "./rows.js"

/** What every control with options takes. */
export interface ListProps<Value> {
  /** Keep a long array's identity from render to render, and it is not read again. */
  options: readonly Option<Value>[]
  /** The most options that show at once. Defaults to 8. */
  maxRows?: number | undefined
  /** Shows where there is nothing to list. */
  emptyText?: string | undefined
}

export const DEFAULT_MAX_ROWS = 8

type ListParts<Value, Props> = Omit<Props, keyof ListProps<Value>> & {
  readonly rows: Rows<Value>
  readonly maxRows: number
  readonly empty: string
}

/** A control's props, with those of its list read and their defaults filled in. */
export function useListProps<Value, Props>(props: Props & ListProps<Value>): ListParts<Value, Props> {
  const { options, maxRows = DEFAULT_MAX_ROWS, emptyText, ...others } = props
  const rows = useMemo(() => rowsOf(options), [options])
  return { ...others, rows, maxRows, empty: emptyText ?? (rows.length > 0 ? "No matches" : "No options") }
}
