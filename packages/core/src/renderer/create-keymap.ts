import type { Keymap, KeymapOptions } from "../keymap/keymap.js"
import type { CliRenderer } from "./cli-renderer.js"

/** The keymap of a renderer, with the given options set. Each renderer has one, so every call returns the same. */
export function createKeymap(renderer: CliRenderer, options?: KeymapOptions): Keymap {
  if (options) renderer.keymap.configure(options)
  return renderer.keymap
}
