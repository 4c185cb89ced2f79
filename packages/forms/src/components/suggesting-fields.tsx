import { Autocomplete, type AutocompleteProps, PathInput, type PathInputProps } from "@quoin/react"
import type { ReactNode } from "react"
import { FieldFrame } from "./field-frame.js"
import { type FieldPropsFor, useFieldParts } from "./field-props.js"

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
