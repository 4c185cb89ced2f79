import type { Directive, ElementId } from "./directives.js"

/** An element as one frame describes it. */
export interface Outline {
  /** Tells it from its siblings: a name, or its place among those without one. */
  readonly key: string | number
  readonly id: ElementId | undefined
  readonly directive: Exclude<Directive, { type: "close" }>
  /** The directive's place in the frame. */
  readonly index: number
  readonly children: Outline[]
}

interface Level {
  readonly outline: Outline | undefined
  readonly children: Outline[]
  unnamed: number
  locals: Map<string, number> | undefined
}

const NO_CHILDREN: Outline[] = []

export function describe({ directive: { type }, id, index }: Omit<Outline, "key" | "children">): string {
  const name =
    typeof id === "object" ? `localId(${JSON.stringify(id.local)})` : id === undefined ? "" : JSON.stringify(id)
  return `${type}(${name}) at index ${index}`
}

/** Makes a tree of a frame. A fault throws before anything on the screen has changed. */
export function parseFrame(directives: readonly Directive[]): Outline[] {
  if (!Array.isArray(directives as unknown)) throw new TypeError("A frame is an array of open(), text() and close().")
  const globals = new Map<string, number>()
  const outer: Level[] = []
  let level: Level = { outline: undefined, children: [], unnamed: 0, locals: undefined }

  for (let index = 0; index < directives.length; index++) {
    const directive = directives[index]
    if (directive?.type === "close") {
      if (outer.length === 0) throw new Error(`close() at index ${index} has no open() to match.`)
      level = outer.pop()!
      continue
    }
    if (directive?.type !== "open" && directive?.type !== "text") {
      throw new TypeError(
        `Index ${index} of the frame is not open(), text() or close(). Spread an array into it with "...".`,
      )
    }
    const id = directive.type === "open" ? directive.id : directive.props.id
    const key = id === undefined ? level.unnamed++ : typeof id === "string" ? `=${id}` : `/${id.local}`
    const outline = { key, id, directive, index, children: directive.type === "open" ? [] : NO_CHILDREN }
    if (typeof key === "string") {
      if (typeof id === "object") level.locals ??= new Map()
      const taken = typeof id === "object" ? level.locals! : globals
      if (taken.has(key)) throw new Error(`${describe(outline)} repeats the id of index ${taken.get(key)}.`)
      taken.set(key, index)
    }
    level.children.push(outline)
    if (directive.type === "text") continue
    outer.push(level)
    level = { outline, children: outline.children, unnamed: 0, locals: undefined }
  }
  if (level.outline) throw new Error(`${describe(level.outline)} has no close() to match.`)
  return level.children
}
