import type { Selection } from "@quoin/core"
import { useListener } from "./use-listener.js"
import { useRenderer } from "./use-renderer.js"

/** Calls back when the user has selected text with the mouse. */
export function useSelectionHandler(handler: (selection: Selection) => void): void {
  useListener<"selection", [Selection]>(useRenderer(), "selection", handler)
}
