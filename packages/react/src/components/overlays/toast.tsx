import type { Floating, Transition } from "@quoin/core"
import { isRecord, LAYERS } from "@quoin/core/internal"
import { createContext, isValidElement, type ReactNode, useCallback, useContext, useRef, useState } from "react"
import { useHover } from "../../hooks/use-hover.js"
import { useInterval } from "../../hooks/use-interval.js"
import { useTerminalDimensions } from "../../hooks/use-renderer.js"
import { useCommands } from "../../keymap/use-bindings.js"
import { useTheme } from "../../theme/theme-provider.js"

export interface ToastOptions {
  readonly tone?: "accent" | "success" | "warning" | "error" | undefined
  /** Milliseconds from when it shows, or the pointer leaves it. Defaults to 4000; `Infinity` keeps it. */
  readonly duration?: number | undefined
}

interface ToastProps extends ToastOptions {
  readonly message: string
  onClose(): void
}

const SLIDE_IN: Transition = { properties: ["position"], enter: { x: 12 } }

function Toast({ message, tone = "accent", duration = 4000, onClose }: ToastProps): ReactNode {
  const { colors, marks, borderStyle } = useTheme()
  const { hovered, hoverProps } = useHover()
  useInterval(onClose, hovered ? undefined : duration)
  return (
    <box
      aria-role={tone === "error" ? "alert" : "status"}
      flexDirection="row"
      columnGap={1}
      paddingX={1}
      borderStyle={borderStyle}
      borderColor={colors[tone]}
      backgroundColor={colors.surface}
      transition={SLIDE_IN}
      onClick={onClose}
      {...hoverProps}
    >
      {tone !== "accent" && (
        <text aria-hidden flexShrink={0} fg={colors[tone]}>
          {marks[tone]}
        </text>
      )}
      <text fg={colors.text}>{message}</text>
    </box>
  )
}

/** Shows a message, and returns the way to take it back. */
export type ShowToast = (message: string, options?: ToastOptions) => () => void

interface Entry extends ToastOptions {
  readonly id: number
  readonly message: string
  onClose(): void
}

const MAX_SHOWN = 3
const MAX_WIDTH = 40
const IN_CORNER: Floating = {
  attachTo: "root",
  attachPoints: { element: "right-bottom", parent: "right-bottom" },
  offset: { x: -1, y: -1 },
  zIndex: LAYERS.toast,
}

const ToastContext = createContext<ShowToast | null>(null)

export function useToast(): ShowToast {
  const show = useContext(ToastContext)
  if (show) return show
  throw new Error("useToast needs a <ToastProvider> above it.")
}

/** Shows the messages of `useToast` in a corner, three at a time. The others wait their turn. */
export function ToastProvider({ children }: { children?: ReactNode }): ReactNode {
  const { width } = useTerminalDimensions()
  const [entries, setEntries] = useState<readonly Entry[]>([])
  const lastId = useRef(0)
  const show = useCallback<ShowToast>((message, options) => {
    // The provider draws it, so a fault that waited until then would be the app's, whoever had asked.
    if (isRecord(message) && !isValidElement(message))
      throw new TypeError("A toast's message must be text, but got an object.")
    const id = ++lastId.current
    const onClose = (): void => setEntries((all) => all.filter((entry) => entry.id !== id))
    setEntries((all) => [...all, { ...options, id, message, onClose }])
    return onClose
  }, [])
  useCommands(
    {
      "toast.dismiss": {
        title: "dismiss the message",
        hint: false,
        keys: ["escape"],
        run: () => entries[0]?.onClose(),
      },
    },
    { priority: -2, enabled: entries.length > 0 },
  )
  return (
    <ToastContext value={show}>
      {children}
      {entries.length > 0 && (
        <box floating={IN_CORNER} maxWidth={Math.min(MAX_WIDTH, width - 1)}>
          {entries.slice(0, MAX_SHOWN).map(({ id, ...toast }) => (
            <Toast key={id} {...toast} />
          ))}
        </box>
      )}
    </ToastContext>
  )
}
