import { type CliRenderer, type CliRendererConfig, createCliRenderer } from "@quoin/core"
import { exitOf } from "@quoin/core/internal"
import type { TestOptions, TestScreen } from "@quoin/testing"
import { catchError, createComponent, createRoot, type JSX } from "solid-js"
import { RendererContext } from "./hooks.js"
import { insert, tree } from "./universal.js"

/** A running app. */
export interface App {
  readonly renderer: CliRenderer
  /** Ends the app and restores the terminal. */
  unmount(): void
  /** Settles once the terminal has been restored. It rejects with an error that has ended the app meanwhile. */
  waitUntilExit(): Promise<void>
}

/** Renders into a renderer, or into a new one with these options. An error that no boundary catches ends it. */
export async function render(view: () => JSX.Element, target: CliRenderer | CliRendererConfig = {}): Promise<App> {
  const renderer = "root" in target ? target : await createCliRenderer(target)
  const mount = (): JSX.Element => {
    insert(renderer.root, view())
    return undefined
  }
  renderer.wrapInput((dispatch) => {
    dispatch()
    tree.flush()
  })
  createRoot((dispose) => {
    renderer.on("destroy", dispose)
    createComponent(RendererContext.Provider, {
      value: renderer,
      get children() {
        // Solid is in the middle of an update, and ending the app disposes of its scope.
        return catchError(mount, (error) => queueMicrotask(() => renderer.fail(error)))
      },
    })
  })
  tree.flush()
  renderer.flush()
  let exit: Promise<void> | undefined
  return {
    renderer,
    unmount: () => renderer.destroy(),
    waitUntilExit() {
      exit ??= exitOf(renderer)
      return exit
    },
  }
}

/** Renders without a terminal, on the screen of `quoin/testing`. */
export async function testRender(view: () => JSX.Element, options: TestOptions = {}): Promise<TestScreen> {
  const screen = await (await import("@quoin/testing")).createTestRenderer(options)
  await render(view, screen.renderer)
  await screen.act()
  return screen
}
