import type { StandardSchemaV1 } from "@standard-schema/spec"
import type { Layer } from "../keymap/layer.js"
import type { CliRenderer } from "../renderer/cli-renderer.js"
import type { PluginStorage } from "./plugin-storage.js"
import { satisfies } from "./version-range.js"

/** What a plugin puts into one slot. `Node` is what the host's framework draws. */
export type SlotRenderer<Node, Props, Context> = (context: Readonly<Context>, props: Props) => Node

/** What a plugin is given for one stretch of its life. */
export interface PluginHandle<Options = unknown> {
  readonly id: string
  /** Aborts when the plugin is disabled, reloaded or removed, and when the app ends. */
  readonly signal: AbortSignal
  /** What the host has for it, after its schema if it has one. */
  readonly options: Options
  readonly storage: PluginStorage
}

/** `Slots` maps the name of each of the host's slots to its props. */
export interface Plugin<Node, Slots extends object, Context extends object = object, Options = unknown> {
  readonly id: string
  /** Lower comes first, then earlier registration. Defaults to 0. */
  readonly order?: number | undefined
  /** The versions of the host that it works with, as a range such as `^2.1`. Any other host refuses it. */
  readonly hostVersion?: string | undefined
  /** Checks its options, and fills in their defaults. */
  readonly options?: StandardSchemaV1<unknown, Options> | undefined
  /** The names of the slots that it draws itself, for other plugins to fill. */
  readonly offers?: readonly string[] | undefined
  /** If it throws or rejects, the plugin is left out. A function that it returns runs when the plugin leaves. */
  setup?(context: Readonly<Context>, renderer: CliRenderer, plugin: PluginHandle<Options>): unknown
  dispose?(): unknown
  /** Commands and key bindings that come and go with the plugin. */
  readonly keymap?: Layer | ((context: Readonly<Context>, plugin: PluginHandle<Options>) => Layer) | undefined
  readonly slots?:
    | {
        readonly [Name in keyof Slots]?: (
          context: Readonly<Context>,
          props: Slots[Name],
          plugin: PluginHandle<Options>,
        ) => Node
      }
    | undefined
}

export type AnyPlugin = Plugin<unknown, Record<string, never>>

/** Plugins come from files that no compiler has seen. Throws what is wrong with the shape of one. */
export function checkPlugin(value: unknown): asserts value is AnyPlugin {
  const {
    id,
    order = 0,
    slots = {},
    setup,
    dispose,
    hostVersion = "",
    offers = [],
  } = (value ?? {}) as Record<string, unknown>
  if (typeof value !== "object" || typeof id !== "string" || id === "") {
    throw new TypeError('A plugin must be an object with an id, such as { id: "clock", slots: { … } }.')
  }
  checkOrder(id, order)
  if (typeof slots !== "object" || slots === null) throw new TypeError(`The slots of plugin "${id}" must be an object.`)
  if (typeof hostVersion !== "string")
    throw new TypeError(`The hostVersion of plugin "${id}" must be a range, such as "^2.1".`)
  if (!Array.isArray(offers)) throw new TypeError(`The offers of plugin "${id}" must be a list of names.`)
  const functions = Object.entries(slots).map(([name, renderer]) => [`slots.${name}`, renderer])
  for (const [name, given] of [...functions, ["setup", setup], ["dispose", dispose]]) {
    if (given !== undefined && typeof given !== "function") {
      throw new TypeError(`In plugin "${id}", ${name} must be a function.`)
    }
  }
}

/** Throws if a plugin needs another version of the host. */
export function checkHostVersion({ id, hostVersion }: AnyPlugin, version: string | undefined): void {
  if (hostVersion === undefined || (version !== undefined && satisfies(version, hostVersion))) return
  const found = version === undefined ? "the app states no version" : `this is ${version}`
  throw new Error(`Plugin "${id}" needs version ${hostVersion} of the app, but ${found}.`)
}

export function checkOrder(id: string, order: unknown): void {
  if (typeof order !== "number" || Number.isNaN(order)) {
    throw new TypeError(`The order of plugin "${id}" must be a number, but got ${String(order)}.`)
  }
}
