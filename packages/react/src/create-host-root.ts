import type { CliRenderer } from "@quoin/core"
import { runAs } from "@quoin/core/internal"
import { createElement, type ReactNode } from "react"
import type { Root, RootOptions } from "./create-root.js"
import { RendererContext } from "./hooks/use-renderer.js"
import { explainError } from "./reconciler/explain-error.js"
import { type Container, dispatchDiscrete, flushSyncWork, reconciler } from "./reconciler/host-config.js"
import { inTreeOrder } from "./reconciler/in-tree-order.js"
import { DefaultThemeProvider } from "./theme/theme-provider.js"

const CONCURRENT_ROOT = 1

interface HostRootOptions extends RootOptions, Partial<Pick<Container, "onCommit" | "onError">> {}

export interface HostRoot extends Root {
  /** The wanted ones among the elements and the states of hooks, in the order of their components. */
  inTreeOrder<Item>(wanted: (candidate: unknown) => candidate is Item): Item[]
}

/** A root with what another front end needs of it. */
export function createHostRoot(renderer: CliRenderer, options: HostRootOptions): HostRoot {
  const ignore = (): void => {}
  // React tells of the error in the middle of a commit, and has yet to run the effects' clean-ups.
  const fail = (error: unknown): void => queueMicrotask(() => renderer.fail(error))
  const { onCommit, onError = fail } = options
  const container: Container = { renderer, parent: renderer.root, onCommit, onError }
  const root = reconciler.createContainer(
    container,
    CONCURRENT_ROOT,
    null,
    false,
    null,
    "",
    (error, { componentStack }) => onError(explainError(error, componentStack)),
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
    flushSyncWork()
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
      disconnect ??= runAs(undefined, connect)
      current = createElement(RendererContext, { value: renderer }, createElement(DefaultThemeProvider, null, element))
      commit()
    },
    unmount,
    inTreeOrder: (wanted) => inTreeOrder(root.current, wanted),
  }
}
