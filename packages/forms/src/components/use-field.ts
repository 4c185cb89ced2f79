import { useContext, useMemo, useSyncExternalStore } from "react"
import type { Field, FieldOptions, FieldState } from "../engine/field.js"
import { LentFieldContext, useFormScope } from "./form-context.js"
import { type MemberView, useMember } from "./use-member.js"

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
  const { owner } = useFormScope()
  const lent = useContext(LentFieldContext)
  // biome-ignore lint/correctness/useExhaustiveDependencies: later options reach the field through `configure`.
  const { field, set, blur, subscribe } = useMemo(() => {
    const created = (lent ?? owner.createField(name, options as FieldOptions)) as Field<Value>
    return {
      field: created,
      set: created.set.bind(created),
      blur: created.blur.bind(created),
      subscribe: created.subscribe.bind(created),
    }
  }, [owner, lent ?? name])
  const refused = useSyncExternalStore(subscribe, () => field.refused)
  return { ...useMember(field, options, lent !== undefined), refused, set, blur }
}
