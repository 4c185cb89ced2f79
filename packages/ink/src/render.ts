import type { ReactNode } from "react"
import { InkApp } from "./app/ink-app.js"
import type { RenderOptions } from "./app/render-options.js"
import type { WritableLike } from "./streams.js"

/** A running app. */
export interface Instance {
  /** Shows another tree, keeping the state of what stays. */
  rerender(tree: ReactNode): void
  /** Ends the app, and leaves its last frame. With an error, {@link waitUntilExit} rejects. */
  unmount(error?: Error | number | null): void
  /** Settles once the app has ended and its output is written, with what was passed to `exit`. */
  waitUntilExit(): Promise<unknown>
  /** Settles once the updates so far are written. */
  waitUntilRenderFlush(): Promise<void>
  /** Ends the app, so that another can use its stdout. */
  cleanup(): void
  /** Takes the app off the terminal until it next changes. */
  clear(): void
}

/** A stream can show one app. */
const apps = new WeakMap<WritableLike, InkApp>()

/** Shows a tree, by default under the shell's prompt. On a stream that shows an app already, it replaces that tree. */
export function render(tree: ReactNode, optionsOrStdout: RenderOptions | WritableLike = {}): Instance {
  const options = "write" in optionsOrStdout ? { stdout: optionsOrStdout } : optionsOrStdout
  const stdout = options.stdout ?? process.stdout
  const running = apps.get(stdout)
  const app = running && !running.renderer.isDestroyed ? running : new InkApp(options)
  apps.set(stdout, app)
  app.render(tree)
  return {
    rerender: app.render,
    unmount: (error) => app.exit(error instanceof Error ? error : undefined),
    waitUntilExit: app.ending.wait,
    waitUntilRenderFlush: app.waitUntilRenderFlush,
    cleanup: () => app.exit(),
    clear: app.clear,
  }
}
