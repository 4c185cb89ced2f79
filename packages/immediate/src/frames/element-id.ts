/** A string names an element in the whole frame. An id from {@link localId} need only differ from its siblings'. */
export type ElementId = string | { readonly local: string }

/** The id of one of many, as in a loop: `row[3]`. */
export function indexedId(name: string, index: number): string {
  return `${name}[${index}]`
}

export function localId(name: string, index?: number): ElementId {
  return { local: index === undefined ? name : indexedId(name, index) }
}

/** The whole id of a local one, as events and queries know it: `list/row[3]`. */
export function childId(parent: string, name: string, index?: number): string {
  return `${parent}/${index === undefined ? name : indexedId(name, index)}`
}
