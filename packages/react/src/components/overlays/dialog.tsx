import type { Floating, LayoutStyle, MouseEvent, ScrollBoxRenderable } from "@quoin/core"
import { LAYERS } from "@quoin/core/internal"
import { type ReactNode, useRef } from "react"
import { useTerminalDimensions } from "../../hooks/use-renderer.js"
import { FocusScope } from "../../keymap/focus-scope.js"
import { useCommands } from "../../keymap/use-bindings.js"
import { useTheme } from "../../theme/theme-provider.js"
import type { OuterProps } from "../props.js"

export interface DialogProps extends OuterProps {
  title?: string | undefined
  /** Called on Escape, or on a click beside it. Without this, only its own buttons end it. */
  onClose?: (() => void) | undefined
  /** Buttons, which stay in view under the content. */
  actions?: ReactNode
  children?: ReactNode
}

const WIDTH = 50

/** What is too tall for the screen scrolls, wherever in the dialog the focus is. */
function Body({ children }: { children: ReactNode }): ReactNode {
  const box = useRef<ScrollBoxRenderable>(null)
  const turn = (pages: number) => (): boolean => box.current!.scrollBy(pages, "viewport")
  useCommands({
    "scroll.page-up": { title: "page up", hint: false, keys: ["pageup"], run: turn(-1) },
    "scroll.page-down": { title: "page down", hint: false, keys: ["pagedown"], run: turn(1) },
  })
  return (
    <scrollbox ref={box} focusable={false} flexShrink={1}>
      {children}
    </scrollbox>
  )
}

/** A box in the middle of the screen that has the focus, the keys and the mouse for as long as it is rendered. */
export function Dialog({ title, onClose, actions, children, ...outer }: DialogProps): ReactNode {
  const { colors, borderStyle } = useTheme()
  return (
    <Backdrop justifyContent="center" onClose={onClose}>
      <FocusScope
        aria-role="dialog"
        width={WIDTH}
        maxWidth="100%"
        maxHeight="100%"
        paddingX={2}
        paddingY={1}
        rowGap={1}
        overflow="hidden"
        borderStyle={borderStyle}
        borderColor={colors.accent}
        backgroundColor={colors.surface}
        title={title && ` ${title} `}
        onDismiss={onClose}
        {...outer}
      >
        <box position="absolute" aria-label={title} />
        <Body>{children}</Body>
        {actions && (
          <box flexDirection="row" flexWrap="wrap" justifyContent="flex-end" columnGap={1}>
            {actions}
          </box>
        )}
      </FocusScope>
    </Backdrop>
  )
}

interface BackdropProps extends LayoutStyle {
  /** Called on a click beside its children. */
  onClose: (() => void) | undefined
  children: ReactNode
}

const OVER_SCREEN: Floating = { attachTo: "root", zIndex: LAYERS.dialog }

/** Covers the screen, so that the mouse reaches nothing but its children. */
export function Backdrop({ onClose, ...props }: BackdropProps): ReactNode {
  const { width, height } = useTerminalDimensions()
  const onMouse = (event: MouseEvent): void => {
    // The mouse must not reach the elements that it happens to be rendered in.
    event.stopPropagation()
    if (event.type === "click" && event.target.floating === OVER_SCREEN) onClose?.()
  }
  return <box floating={OVER_SCREEN} width={width} height={height} alignItems="center" onMouse={onMouse} {...props} />
}
