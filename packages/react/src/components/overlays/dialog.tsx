import type { BoxRenderable, Floating, LayoutStyle, MouseEvent, ScrollBoxRenderable } from "@quoin/core"
import { hasTabStopAhead, keyGateOf, LAYERS } from "@quoin/core/internal"
import { type ReactNode, useRef } from "react"
import { useListener } from "../../hooks/use-events.js"
import { useRenderer, useTerminalDimensions } from "../../hooks/use-renderer.js"
import { FocusScope } from "../../keymap/focus-scope.js"
import { useCommands } from "../../keymap/use-bindings.js"
import { useKeymap } from "../../keymap/use-keymap.js"
import { useTheme } from "../../theme/theme-provider.js"
import type { OuterProps } from "../props.js"
import { useTypingGuard } from "./use-typing-guard.js"

export interface DialogProps extends OuterProps {
  title?: string | undefined
  /** Called on Escape, or on a click beside it. Without this, only its own buttons end it. */
  onClose?: (() => void) | undefined
  /** Stands where it is rendered, and not over the middle of the screen. That suits an inline app. */
  inline?: boolean | undefined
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

function Actions({ children }: { children: ReactNode }): ReactNode {
  const box = useRef<BoxRenderable>(null)
  const keymap = useKeymap()
  const step = (direction: 1 | -1) => (): void => {
    if (hasTabStopAhead(box.current!, direction))
      keymap.dispatchCommand(direction > 0 ? "focus.next" : "focus.previous")
  }
  useCommands(
    {
      "dialog.previous-button": { title: "previous button", hint: "choose", keys: ["left"], run: step(-1) },
      "dialog.next-button": { title: "next button", hint: "choose", keys: ["right"], run: step(1) },
    },
    { targetRef: box },
  )
  return (
    <box ref={box} flexDirection="row" flexWrap="wrap" justifyContent="flex-end" columnGap={1}>
      {children}
    </box>
  )
}

/** A box in the middle of the screen that has the focus, the keys and the mouse for as long as it is rendered. */
export function Dialog({ title, onClose, inline, actions, children, ...outer }: DialogProps): ReactNode {
  const { colors, borderStyle } = useTheme()
  const { height } = useTerminalDimensions()
  useTypingGuard()
  const box = (
    <FocusScope
      aria-role="dialog"
      width={WIDTH}
      maxWidth="100%"
      maxHeight={inline ? height : "100%"}
      paddingX={2}
      paddingY={1}
      rowGap={1}
      overflow="hidden"
      flexShrink={inline ? 0 : undefined}
      borderStyle={borderStyle}
      borderColor={colors.accent}
      backgroundColor={colors.surface}
      title={title && ` ${title} `}
      onDismiss={onClose}
      {...outer}
    >
      <box position="absolute" aria-label={title} />
      <Body>{children}</Body>
      {actions && <Actions>{actions}</Actions>}
    </FocusScope>
  )
  if (inline) return box
  return (
    <Backdrop justifyContent="center" onClose={onClose}>
      {box}
    </Backdrop>
  )
}

interface BackdropProps extends LayoutStyle {
  /** Called on a click beside its children. */
  onClose: (() => void) | undefined
  children: ReactNode
}

const REACTION_MS = 300
const OVER_SCREEN: Floating = { attachTo: "root", zIndex: LAYERS.dialog }

/** Covers the screen, so that the mouse reaches nothing but its children. */
export function Backdrop({ onClose, ...props }: BackdropProps): ReactNode {
  const { width, height } = useTerminalDimensions()
  const renderer = useRenderer()
  const pressed = useRef<MouseEvent>(undefined)
  // The click that brings the window to the front, and one that was on its way when this appeared, mean nothing.
  const deafUntil = useRef(keyGateOf(renderer).isTyping ? renderer.clock.now() + REACTION_MS : 0)
  useListener(renderer, "focus", () => {
    deafUntil.current = renderer.clock.now() + REACTION_MS
  })
  const onMouse = (event: MouseEvent): void => {
    // The mouse must not reach the elements that it happens to be rendered in.
    event.stopPropagation()
    const isBeside = event.target.floating === OVER_SCREEN
    if (event.type === "down")
      pressed.current = isBeside && renderer.clock.now() >= deafUntil.current ? event : undefined
    // A drag, as from selecting the dialog's text, also ends in a click.
    if (event.type === "click" && event.x === pressed.current?.x && event.y === pressed.current.y) onClose?.()
  }
  return <box floating={OVER_SCREEN} width={width} height={height} alignItems="center" onMouse={onMouse} {...props} />
}
