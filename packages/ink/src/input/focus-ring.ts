import { Emitter, Renderable } from "@quoin/core"
import { isTabStop, nodeOf, type Scene } from "@quoin/core/internal"

/** A component that calls `useFocus`. */
export class FocusEntry {
  id = ""
  isActive = true
}

type Stop = FocusEntry | Renderable
/** Lists those of the tree's elements and hook states that are wanted, in the order of the tree. */
type TreeOrder = (wanted: (candidate: unknown) => candidate is Stop) => Stop[]

/**
 * One focus for Ink's components and Quoin's elements. Among Ink's alone, the order is that in which they registered.
 * Once Quoin's are among them, it is that of the tree.
 */
export class FocusRing extends Emitter<{ change: [activeId: string | undefined] }> {
  isEnabled = true
  #active: FocusEntry | undefined
  readonly #entries = new Set<FocusEntry>()
  readonly #scene: Scene
  readonly #inTreeOrder: TreeOrder

  constructor(scene: Scene, inTreeOrder: TreeOrder) {
    super()
    this.#scene = scene
    this.#inTreeOrder = inTreeOrder
    scene.focus.on("change", () => scene.focus.current && this.blur())
  }

  /** Returns the undo. */
  add(entry: FocusEntry, autoFocus: boolean): () => void {
    this.#entries.add(entry)
    if (autoFocus && entry.isActive && this.isEnabled && !this.#current) this.#moveTo(entry)
    return () => {
      this.#entries.delete(entry)
      if (entry === this.#active) this.blur()
    }
  }

  setActive(entry: FocusEntry, isActive: boolean): void {
    entry.isActive = isActive
    if (!isActive && entry === this.#active) this.blur()
  }

  /** Takes the focus from Ink's component, if one has it. */
  blur(): void {
    if (!this.#active) return
    this.#active = undefined
    this.emit("change", undefined)
  }

  readonly enable = (): void => {
    this.isEnabled = true
  }

  readonly disable = (): void => {
    this.isEnabled = false
    this.blur()
    this.#scene.focus.moveTo(null)
  }

  readonly focus = (id: string): void => {
    const entry = [...this.#entries].find((other) => other.id === id && other.isActive)
    if (entry) this.#moveTo(entry)
    else this.#scene.root.findDescendantById(id)?.focusFirst()
  }

  /** Goes to the next or the previous stop, around the ends. Returns whether there was one. */
  step(direction: 1 | -1): boolean {
    if (this.#scene.focus.scope) return this.#scene.focus.step(direction)
    const stops = this.#stops()
    const from = stops.indexOf(this.#current!)
    const stop = stops.at(from < 0 && direction < 0 ? -1 : (from + direction) % stops.length)
    if (stop) this.#moveTo(stop)
    return stop !== undefined
  }

  get #current(): Stop | undefined {
    return this.#active ?? this.#scene.focus.current ?? undefined
  }

  #stops(): Stop[] {
    const stops = this.#inTreeOrder((candidate): candidate is Stop =>
      candidate instanceof Renderable
        ? candidate.focused || isTabStop(nodeOf(candidate))
        : candidate instanceof FocusEntry && candidate.isActive && this.#entries.has(candidate),
    )
    return stops.some((stop) => stop instanceof Renderable)
      ? stops
      : [...this.#entries].filter((entry) => entry.isActive)
  }

  #moveTo(stop: Stop): void {
    if (stop instanceof Renderable) stop.focus()
    else {
      this.#scene.focus.moveTo(null)
      this.#active = stop
      this.emit("change", stop.id)
    }
  }
}
