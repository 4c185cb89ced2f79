import type { CellValue } from "./table-column.js"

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
