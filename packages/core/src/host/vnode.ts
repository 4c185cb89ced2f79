import { BUILD, type Buildable } from "../scene/tree/buildable.js"
import type { RenderContext } from "../scene/tree/render-context.js"
import type { Renderable } from "../scene/tree/renderable.js"

/**
 * An element that needs no renderer until it is added to a tree. Until then, calls and assignments are queued, and a
 * queued call returns the construct. Afterwards they go straight to the element.
 */
export type VNode<Element extends Renderable = Renderable> = Buildable<Element> & Omit<Element, never>

/** Lists are flattened, strings become text, and `null`, `undefined` and booleans are left out. */
export type VChild = Buildable | Renderable | string | number | boolean | null | undefined | readonly VChild[]

export interface ElementClass<Element extends Renderable, Options> {
  new (ctx: RenderContext, options: Options): Element
  readonly prototype: object
}

const STATE = Symbol("blueprint")

/** Looks without reading, as the getters of a class cannot run on its prototype. */
function hasMethod(owner: object | null, name: PropertyKey): boolean {
  if (!owner) return false
  const member = Object.getOwnPropertyDescriptor(owner, name)
  return member ? typeof member.value === "function" : hasMethod(Object.getPrototypeOf(owner), name)
}

/** Reads a member. A method stays tied to its element, whose private fields a stand-in does not have. */
export function memberOf(element: object, name: PropertyKey): unknown {
  const value: unknown = Reflect.get(element, name)
  return typeof value === "function" && name !== "constructor" && hasMethod(element, name) ? value.bind(element) : value
}

/** What a construct knows of its element, and what is to be done to that once it exists. */
export class VNodeState {
  /** The construct itself. */
  readonly node: VNode
  /** The members that another construct answers for. */
  readonly routes = new Map<PropertyKey, object>()
  element: Renderable | undefined
  readonly #class: ElementClass<Renderable, never>
  readonly #options: object
  readonly #children: readonly (Buildable | Renderable)[]
  /** The options, and what has been assigned since. */
  readonly #values: Record<PropertyKey, unknown>
  readonly #queue: ((element: Renderable) => void)[] = []

  constructor(elementClass: ElementClass<Renderable, never>, options: object, children: (Buildable | Renderable)[]) {
    this.#class = elementClass
    this.#options = options
    this.#children = children
    this.#values = { ...options }
    this.node = new Proxy({} as VNode, {
      get: (_, name) => this.#get(name),
      set: (_, name, value) => this.#set(name, value),
    })
  }

  static of(node: object): VNodeState | undefined {
    return Reflect.get(node, STATE)
  }

  /** The construct or element with this id, among those that it was given as children or below them. */
  findDescendant(id: string): object | undefined {
    for (const child of this.#children) {
      if ((child as Renderable).id === id) return child
      const blueprint = VNodeState.of(child)
      const found = blueprint ? blueprint.findDescendant(id) : (child as Renderable).findDescendantById(id)
      if (found) return found
    }
    return undefined
  }

  enqueue(step: (element: Renderable) => void): void {
    this.#queue.push(step)
  }

  #build(ctx: RenderContext): Renderable {
    if (this.element) return this.element
    const element = new this.#class(ctx, this.#options as never)
    for (const child of this.#children) element.add(child)
    this.element = element
    for (const step of this.#queue.splice(0)) step(element)
    return element
  }

  #get(name: PropertyKey): unknown {
    if (name === STATE) return this
    if (name === BUILD) return (ctx: RenderContext) => this.#build(ctx)
    const target = this.element ?? this.routes.get(name)
    if (target) return memberOf(target, name)
    if (!hasMethod(this.#class.prototype, name)) return this.#values[name]
    return (...args: unknown[]): unknown => {
      if (this.element) return Reflect.apply(Reflect.get(this.element, name), this.element, args)
      this.enqueue((element) => Reflect.apply(Reflect.get(element, name), element, args))
      return this.node
    }
  }

  #set(name: PropertyKey, value: unknown): boolean {
    const target = this.element ?? this.routes.get(name)
    if (target) return Reflect.set(target, name, value)
    this.#values[name] = value
    this.enqueue((element) => Object.assign(element, { [name]: value }))
    return true
  }
}
