import type { Buildable } from "../scene/tree/buildable.js"
import type { Renderable } from "../scene/tree/renderable.js"
import { type BoxOptions, BoxRenderable } from "../widgets/box.js"
import { type InputOptions, InputRenderable } from "../widgets/editor/input.js"
import { type TextareaOptions, TextareaRenderable } from "../widgets/editor/textarea.js"
import { type FrameBufferOptions, FrameBufferRenderable } from "../widgets/frame-buffer.js"
import { type SelectOptions, SelectRenderable } from "../widgets/list/select.js"
import { type TabSelectOptions, TabSelectRenderable } from "../widgets/list/tab-select.js"
import { type SliderOptions, SliderRenderable } from "../widgets/range/slider.js"
import { type ScrollBarOptions, ScrollBarRenderable } from "../widgets/scroll/scroll-bar.js"
import { type ScrollBoxOptions, ScrollBoxRenderable } from "../widgets/scroll/scroll-box.js"
import { type TextOptions, TextRenderable } from "../widgets/text.js"
import { type ElementClass, memberOf, type VChild, type VNode, VNodeState } from "./vnode.js"

type Construct<Element extends Renderable, Options> = (options?: Options, ...children: VChild[]) => VNode<Element>

function flatten(child: VChild): (Buildable | Renderable)[] {
  if (child === null || child === undefined || typeof child === "boolean") return []
  if (typeof child !== "object") return [Text({ content: String(child) })]
  return Array.isArray(child) ? child.flatMap(flatten) : [child as Buildable | Renderable]
}

/** A construct for any class of element: `h(GaugeRenderable, { value: 3 })`. */
export function h<Element extends Renderable, Options extends object | undefined>(
  elementClass: ElementClass<Element, Options>,
  options?: NoInfer<Options>,
  ...children: VChild[]
): VNode<Element> {
  return new VNodeState(elementClass, options ?? {}, flatten(children)).node as VNode<Element>
}

function constructOf<Element extends Renderable, Options extends object>(
  elementClass: ElementClass<Element, Options>,
): Construct<Element, Options> {
  return (options, ...children) => h(elementClass, options, children)
}

export const Box: Construct<BoxRenderable, BoxOptions> = constructOf(BoxRenderable)
export const Text: Construct<TextRenderable, TextOptions> = constructOf(TextRenderable)
export const Input: Construct<InputRenderable, InputOptions> = constructOf(InputRenderable)
export const Textarea: Construct<TextareaRenderable, TextareaOptions> = constructOf(TextareaRenderable)
export const Select: Construct<SelectRenderable, SelectOptions> = constructOf(SelectRenderable)
export const TabSelect: Construct<TabSelectRenderable, TabSelectOptions> = constructOf(TabSelectRenderable)
export const Slider: Construct<SliderRenderable, SliderOptions> = constructOf(SliderRenderable)
export const ScrollBox: Construct<ScrollBoxRenderable, ScrollBoxOptions> = constructOf(ScrollBoxRenderable)
export const ScrollBar: Construct<ScrollBarRenderable, ScrollBarOptions> = constructOf(ScrollBarRenderable)
export const FrameBuffer: Construct<FrameBufferRenderable, FrameBufferOptions> = constructOf(FrameBufferRenderable)

function forward(element: Renderable, name: string, target: object): void {
  Object.defineProperty(element, name, {
    configurable: true,
    get: () => memberOf(target, name),
    set: (value) => Object.assign(target, { [name]: value }),
  })
}

/**
 * Has descendants answer for some methods and properties of a construct or an element, and returns it.
 * After `delegate({ focus: "name-input" }, field)`, `field.focus()` focuses the element with that id.
 */
export function delegate<Node extends Buildable | Renderable, Name extends string>(
  routes: Readonly<Record<Name, string>>,
  node: Node,
): Node & Record<Exclude<Name, keyof Node>, unknown> {
  const blueprint = VNodeState.of(node)
  const element = blueprint ? blueprint.element : (node as Renderable)
  for (const [name, id] of Object.entries<string>(routes)) {
    const target = element ? element.findDescendantById(id) : blueprint?.findDescendant(id)
    if (!target) throw new Error(`"${name}" cannot be delegated to "${id}": no descendant has that id.`)
    if (element) forward(element, name, target)
    else {
      blueprint?.routes.set(name, target)
      blueprint?.enqueue((built) => forward(built, name, target))
    }
  }
  return node as Node & Record<Exclude<Name, keyof Node>, unknown>
}
