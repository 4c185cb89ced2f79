import { type CliRenderer, createCliRenderer } from "quoin/core"
import { createRoot } from "quoin/react"
import type { ReactNode } from "react"
import { FakeTerminal, type FakeTerminalOptions } from "./fake-terminal.js"

export interface RunningApp {
  readonly terminal: FakeTerminal
  readonly renderer: CliRenderer
}

interface AppOptions extends FakeTerminalOptions {
  readonly useAlternateScreen?: boolean
}

/** Renders an app on a terminal of its own, with no cap on the frame rate, and waits for its first frame. */
export async function startApp(
  app: ReactNode,
  { useAlternateScreen = true, ...options }: AppOptions = {},
): Promise<RunningApp> {
  const terminal = new FakeTerminal(options)
  const renderer = await createCliRenderer({
    stdin: terminal.input,
    stdout: terminal,
    useAlternateScreen,
    env: { TERM: "xterm-256color", COLORTERM: "truecolor" },
    maxFps: Number.POSITIVE_INFINITY,
  })
  createRoot(renderer).render(app)
  while (renderer.root.getChildren().length === 0 || renderer.stats.frames === 0) await terminal.frameAfter(() => {})
  return { terminal, renderer }
}
