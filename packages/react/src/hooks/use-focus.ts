import type { Renderable } from "@quoin/core"
import { useCallback, useRef } from "react"
import { useRendererState } from "./use-renderer-state.js"

export interface FocusOptions {
  /** Takes the focus when the element appears. */
  readonly autoFocus?: boolean | undefined
  /** Tells whether the focus is anywhere inside the element, and does not make it focusable. */
  readonly within?: boolean | undefined
}

export interface FocusHandle {
  /** Goes on the element. */
  readonly ref: (element: Renderable | null) => void
  readonly focused: boolean
  focus(): void
  blur(): void
}

/** Makes an element focusable, and renders again when it gains or loses the focus. */
export function useFocus({ autoFocus = false, within = false }: FocusOptions = {}): FocusHandle {
  const element = useRef<Renderable | null>(null)
  const ref = useCallback(
    (target: Renderable | null) => {
      element.current = target
      if (target && !within) target.focusable = true
      if (autoFocus) target?.focus()
    },
    [autoFocus, within],
  )
  const focused = useRendererState("focus_change", ({ currentFocusedRenderable: current }) =>
    within ? element.current?.contains(current) === true : current !== null && current === element.current,
  )
  const focus = useCallback(() => element.current?.focus(), [])
  const blur = useCallback(() => element.current?.blur(), [])
  return { ref, focused, focus, blur }
}
