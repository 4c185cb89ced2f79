import { PassThrough, Writable } from "node:stream"
import type { ReactNode } from "react"
import { InkApp } from "./app/ink-app.js"
import type { DebugScreen } from "./screens/debug-screen.js"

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
    app.render(tree)
    const { outcome } = app.ending
    if (outcome && "error" in outcome) throw outcome.error
    return screen.frame ? screen.printed + screen.frame : screen.printed.slice(0, -1)
  } finally {
    // An error is thrown to the caller, so the app need not print it.
    app.ending.isAwaited = true
    app.exit()
  }
}
