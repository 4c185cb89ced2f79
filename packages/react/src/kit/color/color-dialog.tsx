import type { BoxRenderable } from "@quoin/core"
import { ENTER_KEYS } from "@quoin/core/internal"
import { type ReactNode, useRef } from "react"
import { FocusScope } from "../../keymap/focus-scope.js"
import { useKeymap } from "../../keymap/keymap-provider.js"
import { useCommands } from "../../keymap/use-commands.js"

interface ColorDialogProps {
  onAccept(): void
  onCancel(): void
  children: ReactNode
}

/** Keeps the focus among the parts of a colour's pop-up, and gives it back when that closes. */
export function ColorDialog({ onAccept, onCancel, children }: ColorDialogProps): ReactNode {
  const keymap = useKeymap()
  const scope = useRef<BoxRenderable>(null)
  useCommands(
    {
      "color.next": {
        title: "next part",
        hint: "next",
        keys: ["tab", "down"],
        run: () => keymap.dispatchCommand("focus.next"),
      },
      "color.previous": {
        title: "previous part",
        hint: false,
        keys: ["up"],
        run: () => keymap.dispatchCommand("focus.previous"),
      },
      "color.accept": { title: "keep the colour", hint: "keep", keys: [...ENTER_KEYS, "space"], run: onAccept },
      "color.cancel": { title: "take the colour back", hint: "cancel", keys: ["escape"], run: onCancel },
    },
    { targetRef: scope },
  )
  return (
    <FocusScope ref={scope} paddingX={1}>
      {children}
    </FocusScope>
  )
}
