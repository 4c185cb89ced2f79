import type { PasteEvent } from "@quoin/core"
import { useListener } from "./use-listener.js"
import { useRenderer } from "./use-renderer.js"

/** Sees every paste before the focused element does. */
export function usePaste(handler: (event: PasteEvent) => void): void {
  useListener<"paste", [PasteEvent]>(useRenderer().keyInput, "paste", handler)
}
