import { TextInput, type TextInputProps } from "@quoin/react"
import type { ReactNode } from "react"
import { FieldFrame } from "./field-frame.js"
import { type FieldPropsFor, useFieldParts } from "./field-props.js"

export type TextFieldProps = FieldPropsFor<string, Omit<TextInputProps, "secret" | "onSubmit">>

/** A line of text. */
export function TextField(props: TextFieldProps): ReactNode {
  const { frame, control } = useFieldParts<string, TextFieldProps>(props, "")
  return (
    <FieldFrame {...frame}>
      <TextInput {...control} />
    </FieldFrame>
  )
}

/** A line of text that is not shown. */
export function PasswordField(props: TextFieldProps): ReactNode {
  const { frame, control } = useFieldParts<string, TextFieldProps>(props, "")
  return (
    <FieldFrame {...frame}>
      <TextInput {...control} secret />
    </FieldFrame>
  )
}
