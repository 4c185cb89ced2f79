import type { Renderable } from "@quoin/core"
import { useBindings, useKeymap } from "@quoin/react"
import type { RefObject } from "react"

const bind = (cmd: string, ...keys: string[]): { key: string; cmd: string }[] => keys.map((key) => ({ key, cmd }))

const ENTER_BINDINGS = bind("form.submit", "return", "linefeed")
const OTHER_BINDINGS = [
  // These reach the form from a control that keeps Enter for itself.
  ...bind("form.submit", "meta+return", "ctrl+return"),
  ...bind("form.next", "tab", "down"),
  ...bind("form.previous", "shift+tab", "up"),
]

interface FormActions {
  submit(): unknown
  reset(): void
}

/** The commands of a form. They get the keys that the focused control has no use for. */
export function useFormKeys(targetRef: RefObject<Renderable | null>, form: FormActions, submitOnEnter: boolean): void {
  const keymap = useKeymap()
  useBindings(() => ({
    targetRef,
    commands: [
      { name: "form.next", title: "next field", hint: "next", run: () => keymap.dispatchCommand("focus.next") },
      {
        name: "form.previous",
        title: "previous field",
        hint: "back",
        run: () => keymap.dispatchCommand("focus.previous"),
      },
      { name: "form.submit", title: "submit the form", hint: "submit", run: () => void form.submit() },
      { name: "form.reset", title: "reset the form", hint: false, run: () => form.reset() },
    ],
    bindings: submitOnEnter ? [...ENTER_BINDINGS, ...OTHER_BINDINGS] : OTHER_BINDINGS,
  }))
}
