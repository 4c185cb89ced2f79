import type { Renderable } from "@quoin/core"
import { type Context, createContext, type ReactNode, type RefObject, useContext } from "react"
import type { Field, FieldOwner, FormMember } from "../engine/state/field.js"
import type { FormHandle } from "../engine/state/form-handle.js"
import type { Issue } from "../engine/validation/issue.js"

export interface FormScope {
  readonly form: FormHandle
  /** What fields join: the form, or a row of it. */
  readonly owner: FieldOwner
  /** Where each field is on the screen. */
  readonly elements: WeakMap<FormMember, RefObject<Renderable | null>>
}

export type ErrorSlot = (name: string, issues: readonly Issue[]) => ReactNode

export const FormContext: Context<FormScope | null> = createContext<FormScope | null>(null)
export const ErrorSlotContext: Context<ErrorSlot | undefined> = createContext<ErrorSlot | undefined>(undefined)

/** A field that something else has made and keeps in the form, as a wizard does. The component below only shows it. */
export const ExternalFieldContext: Context<Field | undefined> = createContext<Field | undefined>(undefined)

export function useFormScope(): FormScope {
  const scope = useContext(FormContext)
  if (scope) return scope
  throw new Error("Fields and form hooks work only inside a <Form>. Outside one, use the controls of quoin/react.")
}
