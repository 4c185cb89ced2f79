import type { BoxOptions, Renderable, RenderContext, StyledText, TextOptions } from "@quoin/core"

export type ElementClass<Options = never> = new (ctx: RenderContext, options: Options) => Renderable

/** Those of a box. With `overflow: "scroll"` it scrolls, and keeps its position from frame to frame. */
export type OpenProps = Omit<BoxOptions, "id">

export type TextProps = Omit<TextOptions, "id" | "content"> & { readonly id?: ElementId | undefined }

/** One entry of a frame. Each is a plain object, and one that is used again in the next frame costs the least. */
export type Directive =
  | { readonly type: "open"; readonly id: ElementId | undefined; readonly props: object }
  | { readonly type: "text"; readonly content: string | StyledText; readonly props: TextProps }
  | { readonly type: "close" }

const NO_PROPS = Object.freeze({})
const CLOSE: Directive = Object.freeze({ type: "close" })

/** Begins an element. Without an id, it is known by its place among the siblings that have none. */
export function open(props?: OpenProps): Directive
export function open(id: ElementId | undefined, props?: OpenProps): Directive
/** Begins an element of any class. */
export function open<Options>(
  id: ElementId | undefined,
  props: { readonly element: ElementClass<Options> } & Omit<NoInfer<NonNullable<Options>>, "id">,
): Directive
export function open(first?: ElementId | object, props?: object): Directive {
  if (typeof first === "object" && !("local" in first)) return { type: "open", id: undefined, props: first }
  return { type: "open", id: first as ElementId | undefined, props: props ?? NO_PROPS }
}

export function text(content: string | StyledText, props: TextProps = NO_PROPS): Directive {
  return { type: "text", content, props }
}

/** Ends the element that was opened last. */
export function close(): Directive {
  return CLOSE
}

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
