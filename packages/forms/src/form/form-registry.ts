import type { Cancel, CliRenderer } from "@quoin/core"
import { currentOwner, type ErrorOwner } from "@quoin/core/internal"
import { useRenderer } from "@quoin/react"
import type { FieldState } from "../engine/state/field.js"
import type { FormHandle, FormSummary, PendingState, SubmitResult } from "../engine/state/form-handle.js"
import type { Issue } from "../engine/validation/issue.js"

/** Reaches forms by id, for code outside them. An unknown id throws. */
export class FormRegistry {
  readonly #forms = new Map<string, { readonly form: FormHandle; readonly plugin: ErrorOwner | undefined }>()

  /** Returns the undo. */
  add<Values, Output>(form: FormHandle<Values, Output>): Cancel {
    const { id } = form
    if (id === undefined) throw new TypeError("A form needs an id to be reached by one.")
    const entry = { form: form as unknown as FormHandle, plugin: currentOwner() }
    const holder = this.#forms.get(id)
    if (holder) {
      const clash = new Error(`There is already a form with the id "${id}". Give each an id of its own.`)
      // The app gets its id although a plugin has taken it first.
      if (entry.plugin || !holder.plugin) throw clash
      holder.plugin.report("render", clash)
    }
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

/** The calls of a form, each taking the form's id first. An unknown id throws. */
export type Forms = Omit<FormRegistry, "add">

const registries = new WeakMap<CliRenderer, FormRegistry>()

export function useFormRegistry(): FormRegistry {
  const renderer = useRenderer()
  const registry = registries.get(renderer) ?? new FormRegistry()
  registries.set(renderer, registry)
  return registry
}

/** Reaches the renderer's mounted forms by id, from anywhere in the app. */
export function useForms(): Forms {
  return useFormRegistry()
}
