import { useCallback, useContext, useRef, useSyncExternalStore } from "react"
import type { FormHandle } from "../engine/state/form-handle.js"
import { same } from "../engine/values/equality.js"
import type { FormValues } from "../engine/values/field-name.js"
import { FormContext, requireScope, useFormScope } from "../fields/form-context.js"

/** The form around the component. To render again when something in it changes, use {@link useFormState}. */
export function useForm<Values = FormValues, Output = Values>(): FormHandle<Values, Output> {
  return useFormScope().form as unknown as FormHandle<Values, Output>
}

/** Returns what the selector returns for the form around the component, and re-renders when that changes. */
export function useFormState<Selected, Values = FormValues>(select: (form: FormHandle<Values>) => Selected): Selected
/** The same for a form that is given, with its types. The component need not be inside it. */
export function useFormState<Selected, Values, Output>(
  form: FormHandle<Values, Output>,
  select: (form: FormHandle<Values, Output>) => Selected,
): Selected
export function useFormState(...args: unknown[]): unknown {
  const around = useContext(FormContext)
  const form = args.length > 1 ? (args[0] as FormHandle) : requireScope(around).form
  const select = args.at(-1) as (form: FormHandle) => unknown
  form.expectFields()
  const subscribe = useCallback((listener: () => void) => form.subscribe(listener), [form])
  const last = useRef<unknown>(undefined)
  return useSyncExternalStore(subscribe, () => {
    // A selector may build a new array or object each time, and so does a list or a group.
    const selected = select(form)
    if (!same(selected, last.current)) last.current = selected
    return last.current
  })
}
