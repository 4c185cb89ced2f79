import type { Rows } from "./rows.js"

/**
 * Adds values to those that are chosen, or takes them out if they all are already.
 * The result is in the order of the rows. Chosen values that no row has are kept, at the end.
 */
export function toggleValues<Value>(rows: Rows<Value>, chosen: readonly Value[], toggled: readonly Value[]): Value[] {
  const wanted = new Set(chosen)
  const removes = toggled.every((value) => wanted.has(value))
  for (const value of toggled) {
    if (removes) wanted.delete(value)
    else wanted.add(value)
  }
  const listed: Value[] = []
  for (let index = 0; index < rows.length && wanted.size > 0; index++) {
    const row = rows.get(index)
    if (row?.kind === "choice" && wanted.delete(row.value)) listed.push(row.value)
  }
  return [...listed, ...wanted]
}
