import type { CliRenderer } from "@quoin/core"
import { useRenderer } from "@quoin/react"
import { FormRegistry } from "../engine/form-registry.js"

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
