import { type ErrorOwner, runAs } from "../base/error-sink.js"
import type { CliRenderer } from "../renderer/cli-renderer.js"
import type { RenderContext } from "../scene/tree/render-context.js"
import { Renderable } from "../scene/tree/renderable.js"
import { type BoxOptions, BoxRenderable } from "../widgets/box.js"
import { TextRenderable } from "../widgets/text.js"
import type { Plugin } from "./plugin.js"
import type { PluginErrorEvent, PluginErrorPhase } from "./plugin-errors.js"
import type { SlotEntry } from "./slot-index.js"
import {
  checkMode,
  createSlotRegistry,
  type SlotMode,
  type SlotRegistry,
  type SlotRegistryOptions,
} from "./slot-registry.js"

/** What fills a slot without a framework. A string is drawn as text; an empty one, like null, is no output. */
export type CoreSlotNode = Renderable | string | null | undefined

export type CorePlugin<Slots extends object, Context extends object = object, Options = unknown> = Plugin<
  CoreSlotNode,
  Slots,
  Context,
  Options
>

export type CoreSlotRegistry<Slots extends object, Context extends object = object> = SlotRegistry<
  CoreSlotNode,
  Slots,
  Context
>

/** A registry whose plugins return renderables, for `SlotRenderable` to mount. */
export function createCoreSlotRegistry<Slots extends object, Context extends object = object>(
  renderer: CliRenderer,
  context: Context,
  options?: SlotRegistryOptions,
): CoreSlotRegistry<Slots, Context> {
  return createSlotRegistry(renderer, "core", context, options)
}

/** The same as `registry.register(plugin)`. */
export function registerCorePlugin<Slots extends object, Context extends object, Options = unknown>(
  registry: CoreSlotRegistry<Slots, Context>,
  plugin: CorePlugin<NoInfer<Slots>, NoInfer<Context>, Options>,
): () => void {
  return registry.register(plugin)
}

export interface SlotOptions<Slots extends object, Context extends object, Name extends keyof Slots>
  extends BoxOptions {
  registry: CoreSlotRegistry<Slots, Context>
  name: Name
  /** Defaults to `append`. */
  mode?: SlotMode | undefined
  /** The slot's props. */
  data?: NoInfer<Slots[Name]> | undefined
  /** A function is called when the fallback is first needed. */
  fallback?: CoreSlotNode | (() => CoreSlotNode)
  /** Drawn in the place of a contribution that has thrown. */
  pluginFailurePlaceholder?: ((failure: PluginErrorEvent) => CoreSlotNode) | undefined
}

interface Output {
  readonly element: Renderable | undefined
  /** A failed contribution is asked again at the next change. */
  readonly isFinal: boolean
}

/** A box that holds what plugins put into a slot. It owns their elements, and destroys each when its plugin leaves. */
export class SlotRenderable<
  Slots extends object,
  Context extends object = object,
  Name extends keyof Slots = keyof Slots,
> extends BoxRenderable {
  readonly #options: SlotOptions<Slots, Context, Name>
  readonly #unsubscribe: () => void
  #mode: SlotMode
  #data: Slots[Name]
  #outputs = new Map<object, Output>()
  #fallback: { readonly element: Renderable | undefined } | undefined

  constructor(ctx: RenderContext, options: SlotOptions<Slots, Context, Name>) {
    super(ctx, options)
    this.#options = options
    this.#mode = options.mode ?? "append"
    this.#data = options.data ?? ({} as Slots[Name])
    this.#fill(this.#outputs)
    this.#unsubscribe = options.registry.subscribe(() => this.#fill(this.#outputs))
  }

  get mode(): SlotMode {
    return this.#mode
  }

  set mode(mode: SlotMode) {
    checkMode(mode, "A slot's mode")
    this.#mode = mode
    this.#fill(this.#outputs)
  }

  get data(): Slots[Name] {
    return this.#data
  }

  set data(data: Slots[Name]) {
    this.#data = data
    this.refresh()
  }

  /** Asks every contribution again. One that returns the element that it gave before keeps it. */
  refresh(): void {
    this.#fill(new Map())
  }

  override destroy(): void {
    this.#unsubscribe()
    for (const { element } of this.#outputs.values()) element?.destroyRecursively()
    this.#fallback?.element?.destroyRecursively()
    super.destroy()
  }

  #fill(kept: ReadonlyMap<object, Output>): void {
    if (this.isDestroyed) return
    const { registry, name } = this.#options
    const before = this.#outputs
    this.#outputs = new Map()
    for (const entry of registry.resolveEntries(name, this.#mode)) {
      const output = kept.get(entry)
      this.#outputs.set(entry, output?.isFinal ? output : this.#ask(entry))
    }
    const elements = [...this.#outputs.values()].flatMap(({ element }) =>
      element?.isDestroyed === false ? element : [],
    )
    for (const { element } of before.values()) if (element && !elements.includes(element)) element.destroyRecursively()

    if (this.#mode === "append" || elements.length === 0) elements.unshift(...this.#fallbackElements())
    else if (this.#fallback?.element) this.remove(this.#fallback.element)
    let next: Renderable | null = null
    for (const element of elements.reverse()) {
      if (element.parent !== this || element.nextSibling !== next) this.insertBefore(element, next)
      next = element
    }
  }

  #fallbackElements(): Renderable[] {
    const { fallback } = this.#options
    this.#fallback ??= { element: this.#adopt(typeof fallback === "function" ? fallback() : fallback) }
    return this.#fallback.element ? [this.#fallback.element] : []
  }

  #ask({ id, renderer, ownerIn }: SlotEntry<CoreSlotNode, Slots[Name], Context>): Output {
    const { registry, name, pluginFailurePlaceholder } = this.#options
    const report = (phase: PluginErrorPhase, error: unknown): PluginErrorEvent =>
      registry.reportPluginError({ pluginId: id, slot: String(name), phase, source: "core", error })
    try {
      const owner = ownerIn("core")
      const node = runAs(owner, () => renderer(registry.context, this.#data))
      return { element: this.#adopt(node, owner), isFinal: true }
    } catch (error) {
      const failure = report("render", error)
      try {
        return { element: this.#adopt(pluginFailurePlaceholder?.(failure)), isFinal: false }
      } catch (error) {
        report("error_placeholder", error)
        return { element: undefined, isFinal: false }
      }
    }
  }

  /** Takes an element in at once, so that one which cannot be added fails its own plugin. */
  #adopt(node: CoreSlotNode, owner?: ErrorOwner): Renderable | undefined {
    if (!node) return undefined
    const element = typeof node === "string" ? new TextRenderable(this.ctx, { content: node }) : node
    if (!(element instanceof Renderable)) {
      throw new TypeError("A slot takes a renderable, a string or null, and takes it at once: no promise and no JSX.")
    }
    element.sceneNode.errorOwner ??= owner
    if (element.parent !== this) this.add(element)
    return element
  }
}
