import { useMemo } from "react"
import type { Field, FieldOptions, FieldState } from "../engine/field.js"
import { useFormScope } from "./form-context.js"
import { type MemberView, useMember } from "./use-member.js"

export interface FieldView<Value> extends FieldState<Value>, MemberView {
  /** Keeps its identity, as does `blur`. */
  readonly set: Field<Value>["set"]
  /** Needed only where `ref` is not used. */
  blur(): void
}

/** Makes any control a field of the form around it. An edit renders only the component that calls this. */
export function useField<Value>(name: string, options: FieldOptions<Value> = {}): FieldView<Value> {
  const { owner } = useFormScope()
  // biome-ignore lint/correctness/useExhaustiveDependencies: later options reach the field through `configure`.
  const { field, set, blur } = useMemo(() => {
    const created = owner.createField(name, options as FieldOptions) as Field<Value>
    return { field: created, set: created.set.bind(created), blur: created.blur.bind(created) }
  }, [owner, name])
  return { ...useMember(field, options), set, blur }
}
