import type { Renderable } from "@quoin/core"
import { useFocus, useRenderer } from "@quoin/react"
import { ErrorOwnerContext, RevealContext } from "@quoin/react/internal"
import {
  useCallback,
  useContext,
  useInsertionEffect,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  useSyncExternalStore,
} from "react"
import type { Field, FieldOptions, FieldState, FormMember, Row } from "../engine/state/field.js"
import { isRequired } from "../engine/validation/validator.js"
import { ExternalFieldContext, useFormScope } from "./form-context.js"
import { registerOverGuests } from "./plugin-fields.js"

export interface FieldView<Value> extends FieldState<Value>, MemberView {
  /** Whether the last edit came with an issue. When this turns false, as on a reset, the refused text should go. */
  readonly refused: boolean
  /** Keeps its identity, as does `blur`. */
  readonly set: Field<Value>["set"]
  /** Needed only where `ref` is not used. */
  blur(): void
}

/** Makes any control a field of the form around it. An edit renders only the component that calls this. */
export function useField<Value>(name: string, options: FieldOptions<Value> = {}): FieldView<Value> {
  const { owner, row } = useFormScope()
  const ownName = nameWithin(row, name)
  const external = useContext(ExternalFieldContext)
  // biome-ignore lint/correctness/useExhaustiveDependencies: later options reach the field through `configure`.
  const { field, set, blur, subscribe } = useMemo(() => {
    const created = (external ?? owner.createField(ownName, options as FieldOptions)) as Field<Value>
    return {
      field: created,
      set: created.set.bind(created),
      blur: created.blur.bind(created),
      subscribe: created.subscribe.bind(created),
    }
  }, [owner, external ?? ownName])
  const refused = useSyncExternalStore(subscribe, () => field.refused)
  return { ...useMember(field, options, external !== undefined), refused, set, blur }
}

/** In the row `hosts.0`, a field may be named `address` or, as in the types of the whole form, `hosts.0.address`. */
export function nameWithin(row: Row | undefined, name: string): string {
  return row && `${name}.`.startsWith(`${row.name}.`) ? name.slice(row.name.length + 1) : name
}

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
 * An external one stays in the form, with the options that it has.
 */
export function useMember<State, Options extends { readonly validate?: unknown }>(
  member: FormMember<State, Options>,
  options: Options,
  isExternal = false,
): State & MemberView {
  const { mounted, leaving, guests } = useFormScope()
  const plugin = useContext(ErrorOwnerContext)
  const [failure, setFailure] = useState<{ readonly error: unknown }>()
  if (failure) throw failure.error
  const register = useCallback(
    () => (plugin ? void member.register() : registerOverGuests(member as FormMember, guests)),
    [member, plugin, guests],
  )
  const reveal = useContext(RevealContext)
  const renderer = useRenderer()
  const { ref, elementRef, focused } = useFocus({ within: true })
  const subscribe = useCallback((listener: () => void) => member.subscribe(listener), [member])
  const state = useSyncExternalStore(subscribe, () => member.state)
  const name = useSyncExternalStore(subscribe, () => member.name)
  const disabled = useSyncExternalStore(subscribe, () => member.disabled)

  useLayoutEffect(() => (isExternal ? undefined : member.configure(options)))
  // Suspense and Activity clean up the layout effects of what they only hide. This effect alone ends with an unmount.
  useInsertionEffect(() => {
    if (isExternal) return undefined
    const own = member as FormMember
    let isMounted = true
    const fail = (error: unknown): void => setFailure({ error })
    leaving.delete(own)
    if (plugin) guests.set(own, fail)
    // What mounts hidden has no layout effects.
    queueMicrotask(() => {
      try {
        if (isMounted) register()
      } catch (error) {
        if (plugin) fail(error)
        else renderer.fail(error)
      }
    })
    return () => {
      isMounted = false
      guests.delete(own)
      leaving.add(own)
      queueMicrotask(() => leaving.unregister())
    }
  }, [member, isExternal, leaving, renderer, plugin, guests, register])
  const { label } = options as { label?: string }
  useInsertionEffect(() => {
    mounted.set(member as FormMember, { elementRef, label, reveal })
  }, [member, mounted, elementRef, label, reveal])
  useLayoutEffect(() => {
    if (isExternal) return undefined
    leaving.unregister()
    register()
    return () => leaving.unregister()
  }, [register, leaving, isExternal])

  const hadFocus = useRef(false)
  useLayoutEffect(() => {
    if (hadFocus.current && !focused) member.blur()
    hadFocus.current = focused
  }, [member, focused])

  return { ...state, name, disabled, required: isRequired(options.validate), focused, ref }
}
