import type { Renderable } from "@quoin/core"
import { type Context, createContext, type ReactNode, type RefObject, useContext } from "react"
import type { Field, FieldOwner, FormMember, Row } from "../engine/state/field.js"
import type { FormHandle } from "../engine/state/form-handle.js"
import type { Issue } from "../engine/validation/issue.js"
import type { GuestFields } from "./plugin-fields.js"

export interface FormScope {
  readonly form: FormHandle
  /** What fields join: the form, or a row of it. */
  readonly owner: FieldOwner
  /** The row that `owner` is, if it is one. */
  readonly row?: Row
  readonly mounted: WeakMap<FormMember, MountedField>
  readonly leaving: LeavingFields
  readonly guests: GuestFields
}

/** Fields that have unmounted, and leave the form as soon as React allows the updates that this causes. */
class LeavingFields extends Set<FormMember> {
  /** They are about to mount again elsewhere. */
  keepsValues = false

  unregister(): void {
    for (const member of this) {
      this.delete(member)
      if (this.keepsValues) member.keepValue()
      member.unregister()
    }
  }
}

/** Where a field is on the screen. */
interface MountedField {
  readonly elementRef: RefObject<Renderable | null>
  readonly label: string | undefined
  /** Opens the tabs and folds around it. */
  readonly reveal: (() => void) | undefined
}

export function scopeOf(form: FormHandle): FormScope {
  return { form, owner: form, mounted: new WeakMap(), leaving: new LeavingFields(), guests: new Map() }
}

export type ErrorSlot = (name: string, issues: readonly Issue[]) => ReactNode

export const FormContext: Context<FormScope | null> = createContext<FormScope | null>(null)
export const ErrorSlotContext: Context<ErrorSlot | undefined> = createContext<ErrorSlot | undefined>(undefined)

/** A field that something else has made and keeps in the form, as a wizard does. The component below only shows it. */
export const ExternalFieldContext: Context<Field | undefined> = createContext<Field | undefined>(undefined)

export function useFormScope(): FormScope {
  return requireScope(useContext(FormContext))
}

export function requireScope(scope: FormScope | null): FormScope {
  if (scope) return scope
  throw new Error("Fields and form hooks work only inside a <Form>. Outside one, use the controls of quoin/react.")
}
