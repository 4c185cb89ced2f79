import type { Option } from "@quoin/core"
import { readOption } from "@quoin/core/internal"
import {
  MultiSelect,
  type MultiSelectProps,
  RadioGroup,
  type RadioGroupProps,
  Select,
  type SelectProps,
} from "@quoin/react"
import { type ReactNode, useContext, useLayoutEffect, useRef } from "react"
import { same } from "../engine/values/equality.js"
import { FieldFrame } from "./field-frame.js"
import { type FieldPropsFor, useFieldParts } from "./field-props.js"
import { ExternalFieldContext } from "./form-context.js"
import type { FieldView } from "./use-field.js"
import { useFittingRows } from "./window-height.js"

export type RadioFieldProps<Value = string> = FieldPropsFor<NoInfer<Value> | undefined, RadioGroupProps<Value>>
export type SelectFieldProps<Value = string> = FieldPropsFor<NoInfer<Value> | undefined, SelectProps<Value>>
export type MultiSelectFieldProps<Value = string> = FieldPropsFor<readonly NoInfer<Value>[], MultiSelectProps<Value>>

const NONE: readonly never[] = Object.freeze([])

/** One of a few options. Its value is undefined until one is chosen. */
export function RadioField<Value = string>(props: RadioFieldProps<Value>): ReactNode {
  const { field, frame, control } = useFieldParts<Value | undefined, RadioFieldProps<Value>>(props, undefined)
  const maxRows = useFittingRows(props.maxRows)
  useOfferedOnly(field, props.options, "one")
  return (
    <FieldFrame {...frame}>
      {/* Null does not stand for nothing here, as an option may have it for its value. */}
      <RadioGroup {...control} maxRows={maxRows} value={field.value} />
    </FieldFrame>
  )
}

/** One of many options. Its value is undefined until one is chosen. */
export function SelectField<Value = string>(props: SelectFieldProps<Value>): ReactNode {
  const { field, frame, control } = useFieldParts<Value | undefined, SelectFieldProps<Value>>(props, undefined)
  const maxRows = useFittingRows(props.maxRows)
  useOfferedOnly(field, props.options, "one")
  return (
    <FieldFrame {...frame}>
      <Select {...control} maxRows={maxRows} value={field.value} />
    </FieldFrame>
  )
}

/** Any number of options. */
export function MultiSelectField<Value = string>(props: MultiSelectFieldProps<Value>): ReactNode {
  const { field, frame, control } = useFieldParts<readonly Value[], MultiSelectFieldProps<Value>>(props, NONE)
  const maxRows = useFittingRows(props.maxRows)
  useOfferedOnly(field, props.options, "many")
  return (
    <FieldFrame {...frame}>
      <MultiSelect {...control} maxRows={maxRows} />
    </FieldFrame>
  )
}

/**
 * Drops a choice when the options that had it give way to some that do not. An empty list may only mean that they are
 * loading, so the choice comes back if the next list has it. A value that no list ever had is kept.
 */
function useOfferedOnly<Value, Chosen>(
  field: FieldView<Value>,
  options: readonly Option<Chosen>[],
  picks: "one" | "many",
): void {
  // A wizard does this itself, for every mode.
  const isExternal = useContext(ExternalFieldContext) !== undefined
  const last = useRef<{ options: typeof options; dropped?: { chosen: Value; left: Value } | undefined }>({ options })
  useLayoutEffect(() => {
    const { options: before, dropped } = last.current
    if (isExternal || before === options || (before.length === 0 && options.length === 0)) return
    const isBack = dropped !== undefined && Object.is(dropped.left, field.value)
    const chosen = isBack ? dropped.chosen : field.value
    const parts = picks === "many" ? ((chosen ?? []) as unknown[]) : chosen === undefined ? [] : [chosen]
    const kept = parts.filter((part) => offers(options, part) || !(isBack || offers(before, part)))
    const left = kept.length === parts.length ? chosen : ((picks === "many" ? kept : undefined) as Value)
    last.current = { options, dropped: options.length === 0 ? { chosen, left } : undefined }
    if (!same(left, field.value)) field.set(left)
  })
}

function offers<Chosen>(options: readonly Option<Chosen>[], value: unknown): boolean {
  return options.some((option) => {
    const entry = readOption(option)
    return entry.kind === "choice" && !entry.disabled && same(entry.value, value)
  })
}
