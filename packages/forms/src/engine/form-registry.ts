import type { Cancel } from "@quoin/core"
import type { FieldState } from "./field.js"
import type { FormHandle, FormSummary, PendingState, SubmitResult } from "./form-handle.js"
import type { Issue } from "./issue.js"

/** Reaches forms by id, for code outside them. An unknown id throws. */
export class FormRegistry {
  readonly #forms = new Map<string, { readonly form: FormHandle }>()

  /** Returns the undo. */
  add<Values, Output>(form: FormHandle<Values, Output>): Cancel {
    const { id } = form
    if (id === undefined) throw new TypeError("A form needs an id to be reached by one.")
    if (this.#forms.has(id)) throw new Error(`There is already a form with the id "${id}". Give each an id of its own.`)
    const entry = { form: form as unknown as FormHandle }
    this.#forms.set(id, entry)
    return () => {
      if (this.#forms.get(id) === entry) this.#forms.delete(id)
    }
  }

  get(id: string): FormHandle {
    const entry = this.#forms.get(id)
    if (entry) return entry.form
    const known = [...this.#forms.keys()].map((key) => `"${key}"`).join(", ")
    throw new Error(`No form has the id "${id}". ${known ? `The ids in use are ${known}.` : "None is mounted."}`)
  }

  submit(id: string): Promise<SubmitResult> {
    return this.get(id).submit()
  }

  reset(id: string): void {
    this.get(id).reset()
  }

  summary(id: string): FormSummary {
    return this.get(id).summary()
  }

  fieldState(id: string, name: string): FieldState | undefined {
    return this.get(id).fieldState(name)
  }

  fieldErrors(id: string, name: string): readonly Issue[] {
    return this.get(id).fieldErrors(name)
  }

  pendingState(id: string): PendingState {
    return this.get(id).pendingState()
  }
}
