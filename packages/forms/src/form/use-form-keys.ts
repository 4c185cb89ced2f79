import type { Renderable } from "@quoin/core"
import { ENTER_KEYS } from "@quoin/core/widget"
import { useCommands, useKeymap } from "@quoin/react"
import type { RefObject } from "react"

/** These reach the form from a control that keeps Enter for itself. */
export const MODIFIED_ENTER: readonly string[] = ["meta+return", "ctrl+return"]

interface FormActions {
  submit(): unknown
  reset(): void
}

/** The commands of a form. They get the keys that the focused control has no use for. */
export function useFormKeys(targetRef: RefObject<Renderable | null>, form: FormActions, submitOnEnter: boolean): void {
  const keymap = useKeymap()
  const focus = (command: string) => (): boolean => keymap.dispatchCommand(command)
  const submitKeys = submitOnEnter ? [...ENTER_KEYS, ...MODIFIED_ENTER] : MODIFIED_ENTER
  useCommands(
    {
      // It comes first, as a narrow help line drops its last entries.
      "form.submit": { title: "submit the form", hint: "submit", keys: submitKeys, run: () => void form.submit() },
      "form.next": { title: "next field", hint: "next", keys: ["tab", "down"], run: focus("focus.next") },
      "form.previous": {
        title: "previous field",
        hint: "back",
        keys: ["shift+tab", "up"],
        run: focus("focus.previous"),
      },
      "form.reset": { title: "reset the form", hint: false, keys: [], run: () => form.reset() },
    },
    { targetRef },
  )
}
