import { useListener } from "./use-listener.js"
import { useRenderer } from "./use-renderer.js"

/** Calls back with the terminal's new size. */
export function useOnResize(handler: (width: number, height: number) => void): void {
  useListener<"resize", [number, number]>(useRenderer(), "resize", handler)
}
