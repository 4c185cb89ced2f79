import { type LayoutStyle, type Length, stringWidth } from "@quoin/core"
import type { ReactNode } from "react"

export type CellValue = string | number | bigint | boolean | null | undefined

export interface TableColumn<Item> {
  /** Its heading, by which a sort names it too. */
  readonly title: string
  /** What is sorted by, and shown unless there is a `render`. */
  value(item: Item): CellValue
  /** What the cell shows: text, or spans of it. */
  render?(item: Item): ReactNode
  /** Cells, or a share of the table. By default it fits its title and the rows at both ends of the data. */
  readonly width?: Length | undefined
  /** Its share of the room that is left. Where there is none, it is as wide as its title. */
  readonly grow?: number | undefined
  readonly minWidth?: number | undefined
  readonly maxWidth?: number | undefined
  readonly align?: "left" | "center" | "right" | undefined
  /** Defaults to true. */
  readonly sortable?: boolean | undefined
}

export const COLUMN_GAP = 2
/** How many rows at each end are read to fit a column. */
const SAMPLE = 50
/** For the arrow after the title. */
const SORT_MARK_WIDTH = 2
const MIN_WIDTH = 3

export function contentOf<Item>(column: TableColumn<Item>, item: Item): ReactNode {
  return column.render ? column.render(item) : String(column.value(item) ?? "")
}

function fittedWidth<Item>(column: TableColumn<Item>, items: readonly Item[]): number {
  const sample = items.length > 2 * SAMPLE ? [...items.slice(0, SAMPLE), ...items.slice(-SAMPLE)] : items
  const widths = sample.map((item) => {
    const content = contentOf(column, item)
    return stringWidth(typeof content === "string" ? content : String(column.value(item) ?? ""))
  })
  return Math.max(stringWidth(column.title) + SORT_MARK_WIDTH, ...widths)
}

/** The layout of each cell of a column. It does not depend on the cell's content, which is why the rows line up. */
export function layoutOf<Item>(column: TableColumn<Item>, items: readonly Item[]): LayoutStyle {
  const { width, grow = 0, minWidth, maxWidth } = column
  return {
    width: width ?? (grow > 0 ? 0 : fittedWidth(column, items)),
    flexGrow: grow,
    flexShrink: width === undefined ? 1 : 0,
    minWidth:
      minWidth ?? (grow > 0 ? stringWidth(column.title) + SORT_MARK_WIDTH : width === undefined ? MIN_WIDTH : 0),
    maxWidth,
  }
}

export interface TableSort {
  /** The title of a column. */
  readonly column: string
  readonly descending?: boolean | undefined
}

const isBlank = (value: CellValue): boolean => value === null || value === undefined || Number.isNaN(value)

/** A stable sort. Text goes by the locale, with `file2` before `file10`, and after numbers. Blanks come last. */
export function sortItems<Item>(items: readonly Item[], read: (item: Item) => CellValue, descending = false): Item[] {
  const collator = new Intl.Collator(undefined, { numeric: true })
  const compare = (a: CellValue, b: CellValue): number => {
    if (typeof a === "string") return typeof b === "string" ? collator.compare(a, b) : 1
    return typeof b === "string" || a! < b! ? -1 : Number(a! > b!)
  }
  const values = items.map((item) => read(item))
  const order = Array.from(items.keys()).sort((first, second) => {
    const a = values[first]
    const b = values[second]
    if (isBlank(a) || isBlank(b)) return Number(isBlank(a)) - Number(isBlank(b))
    return descending ? compare(b, a) : compare(a, b)
  })
  return order.map((index) => items[index]!)
}
