import type { CliRenderer } from "@quoin/core"
import type { ReactNode } from "react"
import { createHostRoot } from "./create-host-root.js"

export interface Root {
  /** Shows an element, keeping the state of what stays. The tree is up to date when this returns. */
  render(element: ReactNode): void
  /** Removes the tree and runs its clean-ups. The renderer lives on. */
  unmount(): void
}

export interface RootOptions {
  /** Told of errors that an error boundary has caught. By default nothing is: the boundary shows them. */
  onCaughtError?(error: unknown, info: { readonly componentStack?: string | null | undefined }): void
}

/** Lets React render into a renderer. An error that no boundary catches ends the renderer. */
export function createRoot(renderer: CliRenderer, { onCaughtError }: RootOptions = {}): Root {
  const { render, unmount } = createHostRoot(renderer, { onCaughtError })
  return { render, unmount }
}
