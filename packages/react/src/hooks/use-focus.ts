import type { Renderable } from "@quoin/core"
import { type RefObject, useCallback, useRef, useState, useSyncExternalStore } from "react"
import { FocusWatch } from "./focus-watch.js"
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
