import type { Layer } from "../keymap/layer.js"
import type { CliRenderer } from "../renderer/cli-renderer.js"

/** What a plugin puts into one slot. `Node` is what the host's framework draws. */
export type SlotRenderer<Node, Props, Context> = (context: Readonly<Context>, props: Props) => Node

/** `Slots` maps the name of each of the host's slots to its props. */
export interface Plugin<Node, Slots extends object, Context extends object = object> {
  readonly id: string
  /** Lower comes first, then earlier registration. Defaults to 0. */
  readonly order?: number | undefined
  /** If it throws or rejects, the plugin is left out. A function that it returns runs when the plugin leaves. */
  setup?(context: Readonly<Context>, renderer: CliRenderer): unknown
  dispose?(): unknown
  /** Commands and key bindings that come and go with the plugin. */
  readonly keymap?: Layer | ((context: Readonly<Context>) => Layer) | undefined
  readonly slots?: { readonly [Name in keyof Slots]?: SlotRenderer<Node, Slots[Name], Context> } | undefined
}

export type AnyPlugin = Plugin<unknown, Record<string, never>>

/** Plugins come from files that no compiler has seen. Throws what is wrong with the shape of one. */
export function checkPlugin(value: unknown): asserts value is AnyPlugin {
  const { id, order = 0, slots = {}, setup, dispose } = (value ?? {}) as Record<string, unknown>
  if (typeof value !== "object" || typeof id !== "string" || id === "") {
    throw new TypeError('A plugin must be an object with an id, such as { id: "clock", slots: { … } }.')
  }
  checkOrder(id, order)
  if (typeof slots !== "object" || slots === null) throw new TypeError(`The slots of plugin "${id}" must be an object.`)
  const functions = Object.entries(slots).map(([name, renderer]) => [`slots.${name}`, renderer])
  for (const [name, given] of [...functions, ["setup", setup], ["dispose", dispose]]) {
    if (given !== undefined && typeof given !== "function") {
      throw new TypeError(`In plugin "${id}", ${name} must be a function.`)
    }
  }
}

export function checkOrder(id: string, order: unknown): void {
  if (typeof order !== "number" || Number.isNaN(order)) {
    throw new TypeError(`The order of plugin "${id}" must be a number, but got ${String(order)}.`)
  }
}
