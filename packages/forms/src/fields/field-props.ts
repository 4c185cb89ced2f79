import type { ControlProps } from "@quoin/react"
import type { FieldOptions } from "../engine/state/field.js"
import type { FieldFrameProps, FieldLabels } from "./field-frame.js"
import { type FieldView, useField } from "./use-field.js"

/** What every field takes. */
export interface FieldProps<Value> extends FieldOptions<Value>, FieldLabels {
  /** Where its value goes. Dots nest, and inside a row the name starts from the row. */
  name: string
  autoFocus?: boolean | undefined
}

/** The props of a field that puts a control in a frame. */
export type FieldPropsFor<Value, Control> = FieldProps<Value> & Omit<Control, keyof ControlProps<Value>>

interface FieldParts<Value, Props> {
  readonly field: FieldView<Value>
  readonly frame: FieldFrameProps
  readonly control: Omit<Props, keyof FieldProps<Value>> & ControlProps<Value>
}

/** Registers a field, and sorts its props into those of the frame and those of the control. */
export function useFieldParts<Value, Props extends FieldProps<Value>>(
  props: Props,
  emptyValue: Value,
): FieldParts<Value, Props> {
  const { name, label, description, pendingLabel, style, autoFocus, ...others } = props
  const {
    initialValue = emptyValue,
    validate,
    validateAsync,
    validateOn,
    debounceMs,
    timeoutMs,
    dependsOn,
    disabled,
    onChange,
    onBlur,
    ...own
  } = others
  const options = { initialValue, validate, validateAsync, validateOn, debounceMs, timeoutMs, dependsOn, disabled }
  const field = useField<Value>(name, { ...options, onChange, onBlur, label } as FieldOptions<Value>)
  const control = { ...own, value: field.value ?? emptyValue, onChange: field.set, disabled: field.disabled, autoFocus }
  return {
    field,
    frame: { field, label, description, pendingLabel, style },
    control: control as unknown as FieldParts<Value, Props>["control"],
  }
}
