import { currentOwner } from "../base/error-sink.js"
import type { RenderContext } from "../scene/tree/render-context.js"
import type { Renderable } from "../scene/tree/renderable.js"
import type { RenderableOptions } from "../scene/tree/renderable-options.js"
import { BoxRenderable } from "../widgets/box.js"
import { InputRenderable } from "../widgets/editor/input.js"
import { TextareaRenderable } from "../widgets/editor/textarea.js"
import { FrameBufferRenderable } from "../widgets/frame-buffer.js"
import { SelectRenderable } from "../widgets/list/select.js"
import { TabSelectRenderable } from "../widgets/list/tab-select.js"
import { DragNumberRenderable } from "../widgets/range/drag-number.js"
import { SliderRenderable } from "../widgets/range/slider.js"
import { ScrollBarRenderable } from "../widgets/scroll/scroll-bar.js"
import { ScrollBoxRenderable } from "../widgets/scroll/scroll-box.js"
import { TextRenderable } from "../widgets/text.js"
import { WindowRenderable } from "../widgets/window.js"

/** A class that can stand behind an element. It gets the props as its options, and later changes as assignments. */
export type RenderableClass = new (ctx: RenderContext, options: never) => Renderable

/** The options of such a class. */
export type OptionsOf<Class> = Class extends new (
  ctx: never,
  options: infer Options,
) => unknown
  ? NonNullable<Options>
  : RenderableOptions

/**
 * The elements, by name. To give the types of one that {@link extend} adds:
 *
 * ```ts
 * declare module "quoin/react" {
 *   interface QuoinComponents { gauge: typeof GaugeRenderable }
 * }
 * ```
 */
export interface QuoinComponents {
  box: typeof BoxRenderable
  text: typeof TextRenderable
  input: typeof InputRenderable
  textarea: typeof TextareaRenderable
  select: typeof SelectRenderable
  "tab-select": typeof TabSelectRenderable
  scrollbar: typeof ScrollBarRenderable
  slider: typeof SliderRenderable
  scrollbox: typeof ScrollBoxRenderable
  "frame-buffer": typeof FrameBufferRenderable
  window: typeof WindowRenderable
  "drag-number": typeof DragNumberRenderable
}

const elements = new Map<string, RenderableClass>([
  ["box", BoxRenderable],
  ["text", TextRenderable],
  ["input", InputRenderable],
  ["textarea", TextareaRenderable],
  ["select", SelectRenderable],
  ["tab-select", TabSelectRenderable],
  ["scrollbar", ScrollBarRenderable],
  ["slider", SliderRenderable],
  ["scrollbox", ScrollBoxRenderable],
  ["frame-buffer", FrameBufferRenderable],
  ["window", WindowRenderable],
  ["drag-number", DragNumberRenderable],
])

/** The names that plugins have added. The others are the app's. */
const fromPlugins = new Set<string>()

/** Adds elements: after `extend({ gauge: GaugeRenderable })`, `<gauge>` can be rendered. A plugin cannot replace the app's. */
export function extend(components: Readonly<Record<string, RenderableClass>>): void {
  const isPlugin = currentOwner() !== undefined
  for (const [name, component] of Object.entries(components)) {
    if (elements.get(name) === component) continue
    if (!isPlugin) fromPlugins.delete(name)
    else if (fromPlugins.has(name) || !elements.has(name)) fromPlugins.add(name)
    else throw new Error(`The app has an element <${name}> already. Give the plugin's another name.`)
    elements.set(name, component)
  }
}

export function classOf(type: string): RenderableClass {
  const component = elements.get(type)
  if (component) return component
  throw new TypeError(
    `<${type}> is not an element. Use one of ${[...elements.keys()].join(", ")}, or add it with extend().`,
  )
}
