import type { CliRenderer } from "@quoin/core"
import { createElement, type ReactNode } from "react"
import { type Container, dispatchDiscrete, reconciler } from "./host/host.js"
import { RendererContext } from "./renderer-context.js"
import { DefaultThemeProvider } from "./theme/theme-provider.js"

const CONCURRENT_ROOT = 1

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
export function createRoot(renderer: CliRenderer, options: RootOptions = {}): Root {
  const container: Container = { renderer, parent: renderer.root }
  const ignore = (): void => {}
  // React tells of the error in the middle of a commit, and has yet to run the effects' clean-ups.
  const fail = (error: unknown): void => queueMicrotask(() => renderer.fail(error))
  const root = reconciler.createContainer(
    container,
    CONCURRENT_ROOT,
    null,
    false,
    null,
    "",
    fail,
    options.onCaughtError ?? ignore,
    ignore,
    ignore,
    null,
  )
  let current: ReactNode = null
  let disconnect: (() => void) | undefined

  // This also commits the updates that were waiting for their turn, but for transitions.
  const commit = (): void => {
    reconciler.updateContainerSync(current, root, null, null)
    reconciler.flushSyncWork()
  }
  const unmount = (): void => {
    disconnect?.()
    disconnect = undefined
    current = null
    commit()
  }
  const connect = (): (() => void) => {
    const unwrap = renderer.wrapInput((dispatch) => dispatchDiscrete(renderer, dispatch))
    renderer.on("will_destroy", commit).on("destroy", unmount)
    return () => {
      unwrap()
      renderer.off("will_destroy", commit).off("destroy", unmount)
    }
  }

  return {
    render(element) {
      if (renderer.isDestroyed) return
      disconnect ??= connect()
      current = createElement(RendererContext, { value: renderer }, createElement(DefaultThemeProvider, null, element))
      commit()
    },
    unmount,
  }
}
