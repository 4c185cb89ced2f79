// What the workbench promises its plugins. They import only types from here.
import type { ReactPlugin } from "quoin/react"

export interface Slots {
  status: { saves: number }
  side: Record<string, never>
  /** Stands inside the settings form, so fields that are put here are validated and saved with the rest. */
  settings: Record<string, never>
}

export interface Context {
  /** Shows a message in the status bar. */
  notify(message: string): void
}

export type WorkbenchPlugin<Options = unknown> = ReactPlugin<Slots, Context, Options>
