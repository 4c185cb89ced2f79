import { type BoxRenderable, trapFocus } from "@quoin/core"
import { type ReactNode, useContext, useImperativeHandle, useLayoutEffect, useRef } from "react"
import type { ElementProps } from "../jsx.js"
import { ScopeContext, useBindings } from "./use-bindings.js"

export interface FocusScopeProps extends ElementProps<typeof BoxRenderable> {
  /** While false, it is a plain box. Defaults to true. */
  modal?: boolean | undefined
  /** Called on Escape, unless something inside takes that. */
  onDismiss?: (() => void) | undefined
}

export const DISMISS = "scope.dismiss"

/**
 * A box that keeps the focus in itself, mutes the key layers outside, and gives the focus back when it goes.
 * Calls of `useBindings` in its children belong to it.
 */
export function FocusScope({ modal = true, onDismiss, ref, children, ...props }: FocusScopeProps): ReactNode {
  const box = useRef<BoxRenderable>(null)
  const outer = useContext(ScopeContext)
  useImperativeHandle(ref, () => box.current!, [])
  useLayoutEffect(() => (modal ? trapFocus(box.current!) : undefined), [modal])
  useBindings(
    () => ({
      targetRef: box,
      // The layers of its children target this box too, and are older.
      priority: -1,
      enabled: onDismiss !== undefined,
      commands: [{ name: DISMISS, title: "close", run: () => onDismiss?.() }],
      bindings: [{ key: "escape", cmd: DISMISS }],
    }),
    [],
  )
  return (
    <box {...props} ref={box}>
      <ScopeContext value={modal ? box : outer}>{children}</ScopeContext>
    </box>
  )
}
