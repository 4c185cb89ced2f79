import type { KeyEvent } from "@quoin/core"
import { useListener } from "./use-listener.js"
import { useRenderer } from "./use-renderer.js"

/** Sees every key before the focused element does, and may keep it from that element with `preventDefault()`. */
export function useKeyboard(handler: (key: KeyEvent) => void): void {
  useListener<"keypress", [KeyEvent]>(useRenderer().keyInput, "keypress", handler)
}
