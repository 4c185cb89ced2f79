import { useCallback, useSyncExternalStore } from "react"
import type { FormHandle } from "../engine/state/form-handle.js"
import type { FormValues } from "../engine/values/field-name.js"
import { useFormScope } from "../fields/form-context.js"

/** The form around the component. To render again when something in it changes, use {@link useFormState}. */
export function useForm<Values = FormValues, Output = Values>(): FormHandle<Values, Output> {
  return useFormScope().form as unknown as FormHandle<Values, Output>
}

/** Reads a value or a snapshot from the form around the component, and renders again when it is another. */
export function useFormState<Selected, Values = FormValues>(select: (form: FormHandle<Values>) => Selected): Selected {
  const form = useForm<Values>()
  const subscribe = useCallback((listener: () => void) => form.subscribe(listener), [form])
  return useSyncExternalStore(subscribe, () => select(form))
}
