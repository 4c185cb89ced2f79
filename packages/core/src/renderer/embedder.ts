import type { InputEvent } from "../input/input-event.js"
import type { Scene } from "../scene/scene.js"
import type { Screen } from "../screens/screen.js"
import type { TerminalSession } from "../terminal/session.js"

/** The parts of a renderer that an {@link Embedder} works with. */
export interface RendererParts {
  readonly scene: Scene
  readonly session: TerminalSession
  /** Runs something that the user caused. Its state is flushed, and its frame drawn, as for a key. */
  runInput(work: () => void): void
  /** Carries events to the elements, the listeners and the keymap. */
  routeInput(events: readonly InputEvent[]): void
  /** Whether a listener or a layer of the keymap waits for keys. */
  awaitsKeys(): boolean
}

/** A front end with rules of its own for the terminal. It reads the input, and chooses the screen and the modes. */
export interface Embedder {
  readonly capturesConsole: boolean
  /** Called once, before the terminal is touched. */
  createScreen(parts: RendererParts): Screen
  /** What Tab and Shift+Tab do. Returns whether the focus moved. */
  moveFocus(direction: 1 | -1): boolean
}
