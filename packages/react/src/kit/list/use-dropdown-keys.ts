import type { ElementRef } from "../../keymap/live-layer.js"
import { useBindings } from "../../keymap/use-bindings.js"
import { useCommands } from "../../keymap/use-commands.js"

interface DropdownKeys {
  readonly targetRef: ElementRef
  readonly isOpen: boolean
  readonly hint: string
  /** Open it. */
  readonly keys: readonly string[]
  /** Open it only where nothing around the control, such as a form, has a use for them. */
  readonly spareKeys: readonly string[]
  open(): void
  close(): void
}

/** The keys that open and close a drop-down. */
export function useDropdownKeys({ targetRef, isOpen, hint, keys, spareKeys, open, close }: DropdownKeys): void {
  useCommands(
    { "dropdown.open": { title: "open the list", hint, keys, run: () => open() } },
    { targetRef, enabled: !isOpen },
  )
  useCommands(
    { "dropdown.close": { title: "close the list", hint: "close", keys: ["escape"], run: () => close() } },
    { targetRef, enabled: isOpen },
  )
  useBindings(() => ({
    targetRef,
    priority: -1,
    enabled: !isOpen,
    bindings: spareKeys.map((key) => ({ key, cmd: "dropdown.open" })),
  }))
}
