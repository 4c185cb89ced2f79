import {
  Autocomplete,
  type AutocompleteProps,
  PathInput,
  type PathInputProps,
  TextArea,
  type TextAreaProps,
  TextInput,
  type TextInputProps,
} from "@quoin/react"
import type { ReactNode } from "react"
import { FieldFrame } from "./field-frame.js"
import { type FieldPropsFor, useFieldParts } from "./field-props.js"
import { useFittingRows } from "./window-height.js"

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

export type TextAreaFieldProps = FieldPropsFor<string, Omit<TextAreaProps, "onSubmit">>

/** Text of many lines. Enter starts a new one unless `submitOnEnter` is set; Alt+Enter goes to the form. */
export function TextAreaField(props: TextAreaFieldProps): ReactNode {
  const { frame, control } = useFieldParts<string, TextAreaFieldProps>(props, "")
  const maxRows = useFittingRows(props.maxRows)
  return (
    <FieldFrame {...frame}>
      <TextArea {...control} maxRows={maxRows} />
    </FieldFrame>
  )
}

export type AutocompleteFieldProps = FieldPropsFor<string, Omit<AutocompleteProps, "onSubmit">>
export type PathFieldProps = FieldPropsFor<string, Omit<PathInputProps, "onSubmit">>

/** Free text, with suggestions. */
export function AutocompleteField(props: AutocompleteFieldProps): ReactNode {
  const { frame, control } = useFieldParts<string, AutocompleteFieldProps>(props, "")
  return (
    <FieldFrame {...frame}>
      <Autocomplete {...control} />
    </FieldFrame>
  )
}

/** The path of a file or a folder, with completion. */
export function PathField(props: PathFieldProps): ReactNode {
  const { frame, control } = useFieldParts<string, PathFieldProps>(props, "")
  return (
    <FieldFrame {...frame}>
      <PathInput {...control} />
    </FieldFrame>
  )
}
