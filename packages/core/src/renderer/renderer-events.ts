import type { MouseEvent } from "../scene/mouse-event.js"
import type { Renderable } from "../scene/renderable.js"
import type { Selection } from "../selection/selection.js"
import type { ThemeMode } from "../terminal/appearance.js"

export interface RendererEvents {
  resize: [width: number, height: number]
  theme_mode: [mode: ThemeMode]
  /** The terminal's window gained or lost the focus. */
  focus: []
  blur: []
  /** Another element has the keyboard, or none. */
  focus_change: [focused: Renderable | null]
  /** A button went down, anywhere. It comes before the elements' handlers, which cannot stop it. */
  mouse_down: [event: MouseEvent]
  /** The user has selected text, and let the button go. */
  selection: [selection: Selection]
  /** Input passed a limit and was thrown away. Without a listener, the reason is printed. */
  input_dropped: [reason: string]
  /** The last moment to change what the final frame shows. */
  will_destroy: []
  destroy: []
  /** An error has ended the app. Without a listener, it is printed and the process exits with a failure. */
  error: [error: unknown]
}
