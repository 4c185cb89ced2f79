import { type CliRenderer, type CliRendererConfig, createCliRenderer } from "@quoin/core"
import { exitOf } from "@quoin/core/internal"
import type { ReactNode } from "react"
import { createRoot, type RootOptions } from "./create-root.js"

export interface RenderOptions extends CliRendererConfig, RootOptions {}

/** A running app. */
export interface App {
  readonly renderer: CliRenderer
  rerender(element: ReactNode): void
  /** Ends the app and restores the terminal. */
  unmount(): void
  /** Settles once the terminal has been restored. It rejects with an error that has ended the app meanwhile. */
  waitUntilExit(): Promise<void>
}

/** Creates a renderer and renders an element into it. */
export async function render(element: ReactNode, options: RenderOptions = {}): Promise<App> {
  const renderer = await createCliRenderer(options)
  const root = createRoot(renderer, options)
  let exit: Promise<void> | undefined
  root.render(element)
  renderer.flush()
  return {
    renderer,
    rerender: root.render,
    unmount: () => renderer.destroy(),
    waitUntilExit() {
      exit ??= exitOf(renderer)
      return exit
    },
  }
}
