import { createRoot, type Root } from "@quoin/react"
import type { ReactNode } from "react"
import { createParts, type TestOptions, type TestParts, TestScreen } from "./test-screen.js"

/** A React app on a headless renderer. */
export class TestApp extends TestScreen {
  readonly #root: Root

  /** @internal */
  constructor(parts: TestParts) {
    super(parts)
    this.#root = createRoot(parts.renderer)
  }

  rerender(element: ReactNode): Promise<void> {
    return this.act(() => this.#root.render(element))
  }
}

/** Renders an element without a terminal, and settles once its first screen is there. */
export async function renderApp(element: ReactNode, options: TestOptions = {}): Promise<TestApp> {
  const app = new TestApp(await createParts(options))
  await app.rerender(element)
  return app
}
