import type { BoxRenderable, MouseEvent, Renderable } from "@quoin/core"
import { LAYERS } from "@quoin/core/internal"
import { type ReactNode, useRef } from "react"
import { useRenderer } from "../../../hooks/use-renderer.js"
import { FocusScope } from "../../../keymap/focus-scope.js"
import { useCommands } from "../../../keymap/use-bindings.js"
import { Popup } from "../../overlays/popup.js"
import type { OuterProps } from "../../props.js"
import { type MenuItem, MenuList, useMenu } from "./menu-list.js"

export interface ContextMenuProps extends OuterProps {
  items: readonly MenuItem[]
  children?: ReactNode
}

const RIGHT_BUTTON = 2

/** What a menu that is opened by key is about: the current row of a list, or else the element itself. */
function subjectOf(focused: Renderable): Renderable {
  const within = [focused]
  for (const element of within) {
    if (element["aria-state"]?.selected) return element
    within.push(...element.getChildren())
  }
  return focused
}

/** A menu for its children. It opens at the pointer on a right click, and at the focus on Shift+F10. */
export function ContextMenu({ items, children, ...outer }: ContextMenuProps): ReactNode {
  const renderer = useRenderer()
  const area = useRef<BoxRenderable>(null)
  const popup = useRef<BoxRenderable>(null)
  const { opened, open, close } = useMenu<{ x: number; y: number }>()
  const openBelow = ({ x, y }: MouseEvent | Renderable): void => open({ x, y: y + 1 })
  useCommands(
    {
      "menu.context": {
        title: "menu",
        keys: ["shift+f10"],
        run: () => openBelow(subjectOf(renderer.currentFocusedRenderable!)),
      },
    },
    { targetRef: area, enabled: !opened },
  )
  // It waits for the release, as the press has to close a menu that is open.
  const onMouseUp = (event: MouseEvent): void => {
    if (event.button !== RIGHT_BUTTON) return
    event.stopPropagation()
    // The focus decides which commands are within reach, and what they act on.
    let clicked: Renderable | null = event.target
    while (clicked && !clicked.focusable) clicked = clicked.parent
    clicked?.focus({ preventScroll: true })
    openBelow(event)
  }
  return (
    <box ref={area} onMouseUp={onMouseUp} {...outer}>
      {children}
      {opened && (
        <Popup
          ref={popup}
          state={{ anchor: popup, close }}
          floating={{ attachTo: "root", offset: opened.place, zIndex: LAYERS.dropdown }}
        >
          <FocusScope onDismiss={close}>
            <MenuList items={items} commands={opened.commands} onChoose={close} />
          </FocusScope>
        </Popup>
      )}
    </box>
  )
}
