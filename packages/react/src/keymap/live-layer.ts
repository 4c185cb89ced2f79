import type { Command, Keymap, Layer, Renderable } from "@quoin/core"

export interface ElementRef {
  readonly current: Renderable | null | undefined
}

/** A layer as `useBindings` takes it. */
export interface BindingsLayer extends Layer {
  /** The target, as a ref. The layer waits for as long as that is empty. */
  readonly targetRef?: ElementRef | undefined
}

function isEnabled({ enabled = true }: Layer): boolean {
  return typeof enabled === "function" ? enabled() : typeof enabled === "object" ? enabled?.get() : enabled
}

/** Objects are left out: one that is written in place is new in each render. */
function plainValuesOf(metadata: Command["metadata"]): unknown[] {
  return metadata ? Object.entries(metadata).flatMap((entry) => (Object(entry[1]) === entry[1] ? [] : entry)) : []
}

/** All of a layer that is fixed when it is registered. */
function shapeOf({ priority, targetMode, metadata, commands = [], bindings = [] }: Layer): unknown[] {
  return [
    priority,
    targetMode,
    ...plainValuesOf(metadata),
    ...commands.flatMap((it) => [it.name, it.title, it.hint, it.fallsThrough, ...plainValuesOf(it.metadata)]),
    ...bindings.flatMap((it) => [it.key, it.cmd, ...plainValuesOf(it.metadata)]),
  ]
}

/** One registration for the layers of many renders. Its handlers and its `enabled` are those of the latest. */
export class LiveLayer {
  #latest: BindingsLayer = {}
  #scope: ElementRef | undefined
  #shape: readonly unknown[] = []
  #target: Renderable | null | undefined
  #wasEnabled = true
  #onChange: (() => void) | undefined
  #unregister: (() => void) | undefined
  #unfollow: (() => void) | undefined

  /** Takes the layer of a render. Without a target of its own it belongs to `scope`, if there is one. */
  update(layer: BindingsLayer, scope: ElementRef | undefined): void {
    this.#latest = layer
    this.#scope = scope
  }

  /** Brings the keymap up to date. It registers anew only if the target, or else `deps` or the shape, has changed. */
  sync(keymap: Keymap, deps: readonly unknown[] | undefined): void {
    const layer = this.#latest
    const isTargeted = Boolean(layer.targetRef ?? layer.target ?? this.#scope)
    const shape = [keymap, isTargeted, ...(deps ?? shapeOf(layer))]
    const isSame = shape.length === this.#shape.length && shape.every((it, index) => Object.is(it, this.#shape[index]))
    const before = this.#target
    if (!isSame || (before && before !== this.#findTarget())) {
      this.release()
      this.#unregister = keymap.registerLayer(this.#createLayer(isTargeted))
      this.#shape = shape
    }
    this.#unfollow?.()
    this.#unfollow = typeof layer.enabled === "object" ? layer.enabled?.subscribe(this.#checkEnabled) : undefined
    this.#checkEnabled()
  }

  release(): void {
    this.#unregister?.()
    this.#unfollow?.()
    this.#unregister = this.#unfollow = this.#target = undefined
    this.#shape = []
  }

  readonly #checkEnabled = (): void => {
    const enabled = isEnabled(this.#latest)
    if (enabled !== this.#wasEnabled) this.#onChange?.()
    this.#wasEnabled = enabled
  }

  readonly #findTarget = (): Renderable | null | undefined => {
    const { targetRef, target } = this.#latest
    const given = typeof target === "function" ? target() : target
    this.#target = targetRef ? targetRef.current : target ? given : this.#scope?.current
    return this.#target
  }

  #createLayer(isTargeted: boolean): Layer {
    const layer = this.#latest
    const current = (command: Command): Command =>
      this.#latest.commands?.find(({ name }) => name === command.name) ?? command
    return {
      ...layer,
      target: isTargeted ? this.#findTarget : undefined,
      enabled: {
        get: () => isEnabled(this.#latest),
        subscribe: (onChange) => {
          this.#onChange = onChange
          return () => {
            this.#onChange = undefined
          }
        },
      },
      commands: layer.commands?.map((command) => ({ ...command, run: (context) => current(command).run(context) })),
    }
  }
}
