import { createKeymap, type Keymap } from "@quoin/core"
import type { ReactNode } from "react"
import { useRenderer } from "../hooks/use-renderer.js"

export interface KeymapProviderProps {
  /** What `createKeymap` has returned for the renderer of this tree. */
  keymap: Keymap
  children?: ReactNode
}

/** The keymap of the renderer that the component is shown by. */
export function useKeymap(): Keymap {
  return createKeymap(useRenderer())
}

/** Names the keymap that a tree uses. A renderer has only one, so the hooks also work without this. */
export function KeymapProvider({ keymap, children }: KeymapProviderProps): ReactNode {
  if (keymap === useKeymap()) return children
  throw new TypeError("<KeymapProvider> needs the keymap that createKeymap() returns for the renderer of its tree.")
}
