import type { Clock } from "../clock.js"
import type { Renderable } from "./renderable.js"
import type { Scene } from "./scene.js"

/** What an element needs from its surroundings. A renderer is one. */
export interface RenderContext {
  /** @internal */
  readonly scene: Scene
  readonly width: number
  readonly height: number
  readonly clock: Clock
  readonly currentFocusedRenderable: Renderable | null
  readonly capabilities: Capabilities
  /** Whether the terminal is dark or light, if that is known. Everything is painted again when it changes. */
  readonly themeMode?: "dark" | "light" | null
  requestRender(): void
  requestLive(): void
  dropLive(): void
}

/** What the terminal can show. */
export interface Capabilities {
  /** False in a pipe, a log or a dumb terminal, where only the last frame is printed. */
  readonly interactive: boolean
  readonly colorDepth: "truecolor" | "256" | "16" | "none"
  /** False where the locale is not UTF-8. Borders and marks are then drawn in ASCII. */
  readonly unicode: boolean
}
