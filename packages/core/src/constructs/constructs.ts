import type { Buildable } from "../scene/buildable.js"
import type { Renderable } from "../scene/renderable.js"
import { type BoxOptions, BoxRenderable } from "../widgets/box.js"
import { type FrameBufferOptions, FrameBufferRenderable } from "../widgets/frame-buffer.js"
import { type InputOptions, InputRenderable } from "../widgets/input.js"
import { type ScrollBarOptions, ScrollBarRenderable } from "../widgets/scroll-bar.js"
import { type ScrollBoxOptions, ScrollBoxRenderable } from "../widgets/scroll-box.js"
import { type SelectOptions, SelectRenderable } from "../widgets/select.js"
import { type SliderOptions, SliderRenderable } from "../widgets/slider.js"
import { type TabSelectOptions, TabSelectRenderable } from "../widgets/tab-select.js"
import { type TextOptions, TextRenderable } from "../widgets/text.js"
import { type TextareaOptions, TextareaRenderable } from "../widgets/textarea.js"
import { Blueprint, type ElementClass, type VChild, type VNode } from "./blueprint.js"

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
  return new Blueprint(elementClass, options ?? {}, flatten(children)).node as VNode<Element>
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
