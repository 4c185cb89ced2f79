import type { Floating } from "@quoin/core"
import { createContext, type ReactNode, useCallback, useContext, useRef, useState } from "react"
import { useTerminalDimensions } from "../../hooks/use-terminal-dimensions.js"
import { useCommands } from "../../keymap/use-commands.js"
import { Toast, type ToastOptions } from "./toast.js"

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
  zIndex: 2500,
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
