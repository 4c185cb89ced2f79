import { Checkbox, Confirm, type ConfirmProps } from "@quoin/react"
import type { ReactNode } from "react"
import { FieldFrame, RequiredMark } from "./field-frame.js"
import { type FieldProps, type FieldPropsFor, useFieldParts } from "./field-props.js"

export type CheckboxFieldProps = FieldProps<boolean>
export type ConfirmFieldProps = FieldPropsFor<boolean, ConfirmProps>

/** On or off, with its label beside the box. */
export function CheckboxField(props: CheckboxFieldProps): ReactNode {
  const { field, frame, control } = useFieldParts<boolean, CheckboxFieldProps>(props, false)
  const { label, description, ...around } = frame
  return (
    <FieldFrame {...around}>
      <Checkbox
        {...control}
        aria-label={[label, description].filter(Boolean).join(". ")}
        aria-state={{ checked: control.value, required: field.required, disabled: control.disabled }}
        label={
          <>
            {label}
            {field.required && <RequiredMark />}
          </>
        }
        description={description}
      />
    </FieldFrame>
  )
}

/** Yes or no. It starts at no. */
export function ConfirmField(props: ConfirmFieldProps): ReactNode {
  const { frame, control } = useFieldParts<boolean, ConfirmFieldProps>(props, false)
  return (
    <FieldFrame {...frame}>
      <Confirm {...control} />
    </FieldFrame>
  )
}
