import { useMemo, useState } from "react"
import { FuzzySearch } from "./fuzzy-search.js"
import { nearestChoice, type Rows } from "./rows.js"

interface FilterOptions {
  /** Where the cursor is until it is moved, while there is no query. */
  readonly home?: number
  /** Looks at values as well as labels. */
  readonly searchesValues?: boolean
}

export interface Filter<Value> {
  readonly query: string
  readonly found: Rows<Value>
  /** An index into `found`, or `NO_ROW`. */
  readonly cursor: number
  /** Puts the cursor on the best match, or without a query back at home. */
  setQuery(query: string): void
  /** Drops the query, and keeps the cursor on its option. */
  clear(): void
  moveTo(index: number): void
}

/** A query, the rows that it finds, and a cursor among them. */
export function useFilter<Value>(rows: Rows<Value>, { home = 0, searchesValues }: FilterOptions = {}): Filter<Value> {
  const [{ query, place }, setView] = useState<{ query: string; place?: number | undefined }>({ query: "" })
  const search = useMemo(() => new FuzzySearch(rows, searchesValues), [rows, searchesValues])
  const found = useMemo(() => search.filter(query), [search, query])
  const cursor = nearestChoice(found, place ?? (found === rows ? home : 0))
  return {
    query,
    found,
    cursor,
    setQuery: (text) => setView({ query: text }),
    clear: () => setView({ query: "", place: found === rows ? place : found.get(cursor)?.origin }),
    moveTo: (index) => setView({ query, place: index }),
  }
}
