import {
  BoxRenderable,
  FrameBufferRenderable,
  InputRenderable,
  type Renderable,
  type RenderContext,
  ScrollBarRenderable,
  ScrollBoxRenderable,
  SelectRenderable,
  SliderRenderable,
  TabSelectRenderable,
  TextareaRenderable,
  TextRenderable,
} from "@quoin/core"

/** A class that can stand behind an element. It gets the props as its options, and later changes as assignments. */
export type RenderableClass = new (ctx: RenderContext, options: never) => Renderable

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
}

const catalogue = new Map<string, RenderableClass>([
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
])

/** Adds elements: after `extend({ gauge: GaugeRenderable })`, `<gauge>` can be rendered. */
export function extend(components: Readonly<Record<string, RenderableClass>>): void {
  for (const [name, component] of Object.entries(components)) catalogue.set(name, component)
}

export function classOf(type: string): RenderableClass {
  const component = catalogue.get(type)
  if (component) return component
  throw new TypeError(
    `<${type}> is not an element. Use one of ${[...catalogue.keys()].join(", ")}, or add it with extend().`,
  )
}
