import { TextArea, type TextAreaProps } from "@quoin/react"
import type { ReactNode } from "react"
import { FieldFrame } from "./field-frame.js"
import { type FieldPropsFor, useFieldParts } from "./field-props.js"

export type TextAreaFieldProps = FieldPropsFor<string, Omit<TextAreaProps, "onSubmit">>

/** Text of many lines. Enter starts a new one unless `submitOnEnter` is set; Alt+Enter goes to the form. */
export function TextAreaField(props: TextAreaFieldProps): ReactNode {
  const { frame, control } = useFieldParts<string, TextAreaFieldProps>(props, "")
  return (
    <FieldFrame {...frame}>
      <TextArea {...control} />
    </FieldFrame>
  )
}
