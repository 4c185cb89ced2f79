import {
  MultiSelect,
  type MultiSelectProps,
  RadioGroup,
  type RadioGroupProps,
  Select,
  type SelectProps,
} from "@quoin/react"
import type { ReactNode } from "react"
import { FieldFrame } from "./field-frame.js"
import { type FieldPropsFor, useFieldParts } from "./field-props.js"

export type RadioFieldProps<Value = string> = FieldPropsFor<NoInfer<Value> | undefined, RadioGroupProps<Value>>
export type SelectFieldProps<Value = string> = FieldPropsFor<NoInfer<Value> | undefined, SelectProps<Value>>
export type MultiSelectFieldProps<Value = string> = FieldPropsFor<readonly NoInfer<Value>[], MultiSelectProps<Value>>

const NONE: readonly never[] = Object.freeze([])

/** One of a few options. Its value is undefined until one is chosen. */
export function RadioField<Value = string>(props: RadioFieldProps<Value>): ReactNode {
  const { field, frame, control } = useFieldParts<Value | undefined, RadioFieldProps<Value>>(props, undefined)
  return (
    <FieldFrame {...frame}>
      {/* Null does not stand for nothing here, as an option may have it for its value. */}
      <RadioGroup {...control} value={field.value} />
    </FieldFrame>
  )
}

/** One of many options. Its value is undefined until one is chosen. */
export function SelectField<Value = string>(props: SelectFieldProps<Value>): ReactNode {
  const { field, frame, control } = useFieldParts<Value | undefined, SelectFieldProps<Value>>(props, undefined)
  return (
    <FieldFrame {...frame}>
      <Select {...control} value={field.value} />
    </FieldFrame>
  )
}

/** Any number of options. */
export function MultiSelectField<Value = string>(props: MultiSelectFieldProps<Value>): ReactNode {
  const { frame, control } = useFieldParts<readonly Value[], MultiSelectFieldProps<Value>>(props, NONE)
  return (
    <FieldFrame {...frame}>
      <MultiSelect {...control} />
    </FieldFrame>
  )
}
