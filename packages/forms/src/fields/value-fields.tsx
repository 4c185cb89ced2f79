import type { ReadingIssue } from "@quoin/core"
import { checkDate, checkNumber, readColor } from "@quoin/core/internal"
import {
  ColorPicker,
  type ColorPickerProps,
  DateInput,
  type DateInputProps,
  NumberInput,
  type NumberInputProps,
  Slider,
  type SliderProps,
} from "@quoin/react"
import type { ReactNode } from "react"
import { isEmpty } from "../engine/validation/stock-validators.js"
import type { FieldSnapshot } from "../engine/validation/validator.js"
import { FieldFrame } from "./field-frame.js"
import { type FieldPropsFor, useFieldParts } from "./field-props.js"

type TypedFieldProps<Value, Control> = FieldPropsFor<Value | undefined, Omit<Control, "refused" | "onSubmit">>

export type NumberFieldProps = TypedFieldProps<number, NumberInputProps>
export type DateFieldProps = TypedFieldProps<string, DateInputProps>
export type ColorFieldProps = TypedFieldProps<string, ColorPickerProps>

/** A number, or `undefined` while it is empty. */
export function NumberField(props: NumberFieldProps): ReactNode {
  const checked = withCheck(props, (value) => checkNumber(value, props))
  const { field, frame, control } = useFieldParts<number | undefined, NumberFieldProps>(checked, undefined)
  return (
    <FieldFrame {...frame}>
      <NumberInput {...control} refused={field.refused} />
    </FieldFrame>
  )
}

/** A day as `YYYY-MM-DD`, or `undefined` while it is empty. */
export function DateField(props: DateFieldProps): ReactNode {
  const checked = withCheck(props, (value) => checkDate(value, props))
  const { field, frame, control } = useFieldParts<string | undefined, DateFieldProps>(checked, undefined)
  return (
    <FieldFrame {...frame}>
      <DateInput {...control} refused={field.refused} />
    </FieldFrame>
  )
}

/** A colour as `#rrggbb` or `#rrggbbaa`, or `undefined` while it is empty. It is `compact` by default. */
export function ColorField(props: ColorFieldProps): ReactNode {
  const checked = withCheck(props, (value) => readColor(String(value), props).issue)
  const { field, frame, control } = useFieldParts<string | undefined, ColorFieldProps>(checked, undefined)
  return (
    <FieldFrame {...frame}>
      <ColorPicker {...control} compact={props.compact ?? true} refused={field.refused} />
    </FieldFrame>
  )
}

export type SliderFieldProps = FieldPropsFor<number, Omit<SliderProps, "label">>

/** A number on a track. It starts at `min`. */
export function SliderField(props: SliderFieldProps): ReactNode {
  const { min = 0, max = 100 } = props
  const checked = withCheck(props, (value) => checkNumber(value, { min, max }))
  const { frame, control } = useFieldParts<number, SliderFieldProps>(checked, min)
  return (
    <FieldFrame {...frame}>
      <Slider {...control} />
    </FieldFrame>
  )
}

/**
 * Puts a control's own rules before a field's validators. The control refuses what is typed against them, but not an
 * initial value, nor one that code has set.
 */
function withCheck<Props extends { readonly validate?: unknown }>(
  props: Props,
  check: (value: unknown) => ReadingIssue | undefined,
): Props {
  const validator = ({ value }: FieldSnapshot): ReadingIssue | undefined => (isEmpty(value) ? undefined : check(value))
  return { ...props, validate: [validator, props.validate].flat() }
}
