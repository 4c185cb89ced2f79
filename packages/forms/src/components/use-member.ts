import type { Renderable } from "@quoin/core"
import { useFocus } from "@quoin/react"
import { useCallback, useLayoutEffect, useRef, useSyncExternalStore } from "react"
import type { FormMember } from "../engine/field.js"
import { isRequired } from "../engine/validator.js"
import { useFormScope } from "./form-context.js"

/** What a mounted field or list has besides its state. */
export interface MemberView {
  /** The full name, which changes when a row around it moves. */
  readonly name: string
  readonly disabled: boolean
  /** Whether `required()` is among its validators. */
  readonly required: boolean
  /** Whether the focus is within its element. */
  readonly focused: boolean
  /** Goes on the control, or on a box around it. The form then sees it blur, and can focus it and scroll to it. */
  readonly ref: (element: Renderable | null) => void
}

/**
 * Keeps a field or a list in the form while the component is mounted, and renders again when it changes.
 * One that is lent stays in the form, with the options that it has.
 */
export function useMember<State, Options extends { readonly validate?: unknown }>(
  member: FormMember<State, Options>,
  options: Options,
  isLent = false,
): State & MemberView {
  const { elements } = useFormScope()
  const { ref, elementRef, focused } = useFocus({ within: true })
  const subscribe = useCallback((listener: () => void) => member.subscribe(listener), [member])
  const state = useSyncExternalStore(subscribe, () => member.state)
  const name = useSyncExternalStore(subscribe, () => member.name)
  const disabled = useSyncExternalStore(subscribe, () => member.disabled)

  useLayoutEffect(() => (isLent ? undefined : member.configure(options)))
  useLayoutEffect(() => {
    elements.set(member as FormMember, elementRef)
    if (isLent) return undefined
    member.register()
    return () => member.unregister()
  }, [member, elements, elementRef, isLent])

  const hadFocus = useRef(false)
  useLayoutEffect(() => {
    if (hadFocus.current && !focused) member.blur()
    hadFocus.current = focused
  }, [member, focused])

  return { ...state, name, disabled, required: isRequired(options.validate), focused, ref }
}
