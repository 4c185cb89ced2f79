import { type BoxRenderable, type Floating, TextAttributes } from "@quoin/core"
import { LAYERS } from "@quoin/core/internal"
import { type ReactNode, useRef } from "react"
import { FocusScope } from "../../../keymap/focus-scope.js"
import { useCommands } from "../../../keymap/use-bindings.js"
import { useTheme } from "../../../theme/theme-provider.js"
import { Popup } from "../../overlays/popup.js"
import type { OuterProps } from "../../props.js"
import { type MenuItem, MenuList, useMenu } from "./menu-list.js"

export interface Menu {
  readonly title: string
  readonly items: readonly MenuItem[]
}

export interface MenuBarProps extends OuterProps {
  menus: readonly Menu[]
}

const UNDER_TITLE: Floating = { attachPoints: { parent: "left-bottom" }, zIndex: LAYERS.dropdown }

/** A row of menus, which a click or F10 opens. Their commands run where the focus was. */
export function MenuBar({ menus, ...outer }: MenuBarProps): ReactNode {
  const { colors } = useTheme()
  const bar = useRef<BoxRenderable>(null)
  const scope = useRef<BoxRenderable>(null)
  const { opened, open, close } = useMenu<number>()
  const step = (by: number) => (): void => open((opened!.place + by + menus.length) % menus.length)
  useCommands({ "menu.open": { title: "menu", keys: ["f10"], run: () => open(0) } }, { enabled: menus.length > 0 })
  useCommands(
    {
      "menu.previous": { title: "previous menu", hint: "menus", keys: ["left", "h"], run: step(-1) },
      "menu.next": { title: "next menu", hint: "menus", keys: ["right", "l"], run: step(1) },
    },
    { targetRef: scope, enabled: opened !== undefined },
  )
  return (
    <box
      ref={bar}
      aria-role="menubar"
      flexDirection="row"
      flexWrap="wrap"
      backgroundColor={colors.highlight}
      onMouseDown={(event) => event.preventDefault()}
      {...outer}
    >
      {menus.map(({ title, items }, index) => {
        const isOpen = opened?.place === index
        return (
          <box key={index} flexShrink={0}>
            <text
              aria-role="menuitem"
              aria-label={title}
              aria-state={{ expanded: isOpen }}
              wrapMode="none"
              fg={isOpen ? colors.accent : colors.text}
              attributes={isOpen ? TextAttributes.INVERSE | TextAttributes.BOLD : TextAttributes.NONE}
              onClick={() => (isOpen ? close() : open(index))}
            >
              {` ${title} `}
            </text>
            {isOpen && (
              <Popup state={{ anchor: bar, close }} floating={UNDER_TITLE}>
                <FocusScope ref={scope} onDismiss={close}>
                  <MenuList items={items} commands={opened.commands} onChoose={close} />
                </FocusScope>
              </Popup>
            )}
          </box>
        )
      })}
    </box>
  )
}
