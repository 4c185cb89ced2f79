import type { CliRenderer, Renderable } from "@quoin/core"
import { runAs } from "@quoin/core/internal"
import { type RefObject, useCallback, useRef, useState, useSyncExternalStore } from "react"
import { useRenderer } from "./use-renderer.js"

export interface FocusOptions {
  /** Takes the focus when the element appears. */
  readonly autoFocus?: boolean | undefined
  /** Takes the element out of the tab order. */
  readonly disabled?: boolean | undefined
  /** Is about the focus anywhere inside the element, and does not make the element itself focusable. */
  readonly within?: boolean | undefined
}

export interface FocusHandle<Element extends Renderable = Renderable> {
  /** Goes on the element. */
  readonly ref: (element: Element | null) => void
  /** The element, as `useBindings` takes it for a target. */
  readonly elementRef: RefObject<Element | null>
  readonly focused: boolean
  focus(): void
  blur(): void
}

/** Makes an element focusable, and renders again when it gains or loses the focus. */
export function useFocus<Element extends Renderable = Renderable>({
  autoFocus,
  disabled,
  within,
}: FocusOptions = {}): FocusHandle<Element> {
  const renderer = useRenderer()
  const [watch] = useState(() => new FocusWatch(renderer))
  const elementRef = useRef<Element | null>(null)
  const awaitsFocus = useRef(autoFocus)
  const focus = useCallback(
    () => (within ? void elementRef.current?.focusFirst() : elementRef.current?.focus()),
    [within],
  )
  const blur = useCallback(() => elementRef.current?.blur(), [])
  const ref = useCallback(
    (element: Element | null) => {
      elementRef.current = element
      if (!element) return
      watch.turnTo(element)
      if (!within) element.focusable = !disabled
      if (awaitsFocus.current) focus()
      awaitsFocus.current = false
    },
    [disabled, within, focus, watch],
  )
  const focused = useSyncExternalStore(watch.subscribe, () => {
    const current = renderer.currentFocusedRenderable
    return within ? elementRef.current?.contains(current) === true : current !== null && current === elementRef.current
  })
  return { ref, elementRef, focused, focus, blur }
}

const watchesByElement = new WeakMap<Renderable, Set<FocusWatch>>()
const followed = new WeakSet<CliRenderer>()

function pathTo(focused: Renderable | null): Renderable[] {
  const path: Renderable[] = []
  for (let element = focused; element; element = element.parent) path.push(element)
  return path
}

/** Tells only the elements that the focus has left or entered, so that a move costs the same among any number. */
function follow(renderer: CliRenderer): void {
  if (followed.has(renderer)) return
  followed.add(renderer)
  let path = pathTo(renderer.currentFocusedRenderable)
  const moved = (): void => {
    const before = path
    path = pathTo(renderer.currentFocusedRenderable)
    for (const element of new Set([...before, ...path]))
      for (const watch of watchesByElement.get(element) ?? []) watch.listener?.()
  }
  // It serves the whole app, though a plugin's component may be the first to need it.
  runAs(undefined, () => renderer.on("focus_change", moved))
}

/** A store that reports when the focus may have moved to, from or within one element. */
class FocusWatch {
  listener: (() => void) | undefined
  readonly #renderer: CliRenderer
  #element: Renderable | undefined

  constructor(renderer: CliRenderer) {
    this.#renderer = renderer
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listener = listener
    return () => {
      this.listener = undefined
    }
  }

  /** Watches an element in place of the last. It stays on one that is unmounted, which has yet to lose the focus. */
  turnTo(element: Renderable): void {
    if (element === this.#element) return
    follow(this.#renderer)
    if (this.#element) watchesByElement.get(this.#element)?.delete(this)
    watchesByElement.set(element, (watchesByElement.get(element) ?? new Set<FocusWatch>()).add(this))
    this.#element = element
    this.listener?.()
  }
}
