import { PassThrough, Writable } from "node:stream"
import { createElement, type ReactNode } from "react"
import { InkApp } from "./app/ink-app.js"
import type { RenderOptions } from "./app/render-options.js"
import type { WritableLike } from "./app/streams.js"
import { InkProvider } from "./components/ink-provider.js"
import type { DebugScreen } from "./screens/debug-screen.js"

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
  show(app, tree)
  return {
    rerender: (next) => show(app, next),
    unmount: (error) => app.exit(error instanceof Error ? error : undefined),
    waitUntilExit: app.exitState.wait,
    waitUntilRenderFlush: app.waitUntilRenderFlush,
    cleanup: () => app.exit(),
    clear: app.clear,
  }
}

export interface RenderToStringOptions {
  /** Defaults to 80. */
  columns?: number | undefined
}

/** A tree as text, after its layout effects, below the lines of any `<Static>`. It touches no terminal. */
export function renderToString(tree: ReactNode, { columns = 80 }: RenderToStringOptions = {}): string {
  const stdout = Object.assign(new Writable({ write: (_chunk, _encoding, done) => done() }), { columns })
  const stdin = Object.assign(new PassThrough(), { isTTY: true })
  const app = new InkApp({ stdout, stderr: stdout, stdin, debug: true, isScreenReaderEnabled: false })
  const screen = app.screen as DebugScreen
  try {
    show(app, tree)
    const { outcome } = app.exitState
    if (outcome && "error" in outcome) throw outcome.error
    return screen.frame ? screen.printed + screen.frame : screen.printed.slice(0, -1)
  } finally {
    // An error is thrown to the caller, so the app need not print it.
    app.exitState.isAwaited = true
    app.exit()
  }
}

function show(app: InkApp, tree: ReactNode): void {
  app.render(createElement(InkProvider, { app }, tree))
}
