import { BoxRenderable, type Renderable, ScrollBoxRenderable, TextRenderable } from "@quoin/core"
import { assignChanged, type HostProps, MAX_DEPTH } from "@quoin/core/internal"
import type { Directive, ElementClass } from "./directives.js"
import { describe, type Outline, parseFrame } from "./parse-frame.js"

/** An element that lives on from frame to frame, for as long as its key comes again under the same parent. */
interface Kept {
  readonly element: Renderable
  readonly key: Outline["key"]
  props: HostProps
  children: readonly Kept[]
}

const NONE: readonly Kept[] = []

function classOf({ directive }: Outline): ElementClass {
  if (directive.type === "text") return TextRenderable
  const { element, overflow } = directive.props as { element?: ElementClass; overflow?: string }
  return element ?? (overflow === "scroll" ? ScrollBoxRenderable : BoxRenderable)
}

/** Keeps the children of an element in step with frames of directives. */
export class FrameTree {
  readonly #top: Kept
  /** The elements that have been given an id. */
  readonly #named = new Map<string, Renderable>()

  constructor(parent: Renderable) {
    this.#top = { element: parent, key: 0, props: {}, children: NONE }
  }

  find(id: string): Renderable | undefined {
    return this.#named.get(id)
  }

  /** The ids that were given to an element and to those around it, from the outside in. */
  idsAround(element: Renderable | null): string[] {
    if (!element) return []
    const outer = this.idsAround(element.parent)
    return this.#named.get(element.id) === element ? [...outer, element.id] : outer
  }

  update(directives: readonly Directive[]): void {
    const outlines = parseFrame(directives)
    try {
      this.#updateChildren(this.#top, outlines, 0)
    } catch (error) {
      // A wrong prop has stopped it halfway, so the next frame starts from nothing.
      for (const child of this.#top.children) child.element.destroyRecursively()
      for (const element of this.#named.values()) element.destroyRecursively()
      this.#top.children = NONE
      this.#named.clear()
      throw error
    }
  }

  #updateChildren(parent: Kept, outlines: readonly Outline[], depth: number): void {
    const before = parent.children
    const fits = (kept: Kept | undefined, outline: Outline): kept is Kept =>
      kept?.key === outline.key && kept.element.constructor === classOf(outline)
    if (before.length === outlines.length && outlines.every((outline, index) => fits(before[index], outline))) {
      for (let index = 0; index < outlines.length; index++) this.#update(before[index]!, outlines[index]!, depth)
      return
    }

    const byKey = new Map(before.map((kept) => [kept.key, kept]))
    const matches = outlines.map((outline) => {
      const kept = byKey.get(outline.key)
      return fits(kept, outline) && byKey.delete(outline.key) ? kept : undefined
    })
    for (const gone of byKey.values()) {
      this.#forget(gone)
      gone.element.dismiss()
    }
    parent.children = outlines.map((outline, index) => {
      const kept = matches[index]
      if (kept) this.#update(kept, outline, depth)
      return kept ?? this.#create(parent.element, outline, depth)
    })
    let next: Renderable | null = null
    for (const { element } of parent.children.toReversed()) {
      if (!element.parent || element.nextSibling !== next) parent.element.insertBefore(element, next)
      next = element
    }
  }

  #create(parent: Renderable, outline: Outline, depth: number): Kept {
    if (depth >= MAX_DEPTH)
      throw new RangeError(`${describe(outline)} is nested past the limit of ${MAX_DEPTH} levels.`)
    const { key, id: given, directive } = outline
    const id = typeof given === "string" ? given : `${parent.id}/${given?.local ?? `#${key}`}`
    const props = directive.props as HostProps
    const options = directive.type === "text" ? { ...props, id, content: directive.content } : { ...props, id }
    const kept: Kept = {
      element: blame(outline, () => new (classOf(outline))(parent.ctx, options as never)),
      key,
      props,
      children: NONE,
    }
    if (given !== undefined) this.#named.set(id, kept.element)
    this.#updateChildren(kept, outline.children, depth + 1)
    return kept
  }

  #update(kept: Kept, outline: Outline, depth: number): void {
    const { element } = kept
    const { directive } = outline
    const props = directive.props as HostProps
    if (props !== kept.props) {
      const { id } = element
      blame(outline, () => assignChanged(element, kept.props, props))
      // A text's id is among its props, but as it was written.
      element.id = id
      kept.props = props
    }
    if (directive.type === "text") (element as TextRenderable).content = directive.content
    else this.#updateChildren(kept, outline.children, depth + 1)
  }

  #forget({ element, key, children }: Kept): void {
    // An id that has moved to another parent may have its new element already.
    if (typeof key === "string" && this.#named.get(element.id) === element) this.#named.delete(element.id)
    for (const child of children) this.#forget(child)
  }
}

function blame<Result>(outline: Outline, work: () => Result): Result {
  try {
    return work()
  } catch (cause) {
    throw new TypeError(`In ${describe(outline)}: ${(cause as Error).message}`, { cause })
  }
}
