import type { CompiledBinding, CompiledCommand, CompiledLayer } from "./compiled-layer.js"
import { RankedIndex } from "./ranked-index.js"

/** The layers at one place, indexed so that a key meets only those that bind it. */
export class LayerSet {
  readonly layers = new Set<CompiledLayer>()
  readonly commands = new RankedIndex<CompiledCommand>()
  /** Bindings by their whole sequence. */
  readonly complete = new RankedIndex<CompiledBinding>()
  /** Bindings by each unfinished start of their sequence. */
  readonly begun = new RankedIndex<CompiledBinding>()

  add(layer: CompiledLayer): this {
    this.layers.add(layer)
    this.#update("insert", layer)
    return this
  }

  delete(layer: CompiledLayer): void {
    if (this.layers.delete(layer)) this.#update("remove", layer)
  }

  #update(change: "insert" | "remove", layer: CompiledLayer): void {
    for (const [name, command] of layer.commands) this.commands[change](name, command)
    for (const binding of layer.bindings) {
      const { chords, sequence } = binding
      this.complete[change](sequence, binding)
      for (let length = 1; length < chords.length; length++)
        this.begun[change](chords.slice(0, length).join(" "), binding)
    }
  }
}
