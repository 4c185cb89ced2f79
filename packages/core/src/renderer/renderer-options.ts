import type { ConsoleOptions } from "../devtools/terminal-console.js"
import type { Selection } from "../scene/selection/selection.js"
import type { MouseEvent } from "../scene/tree/mouse-event.js"
import type { Renderable } from "../scene/tree/renderable.js"
import type { TerminalOptions } from "../terminal/session-options.js"
import type { ThemeMode } from "../theme/theme.js"

export interface CliRendererConfig extends TerminalOptions {
  /** Destroys the renderer on Ctrl+C. Defaults to true. */
  exitOnCtrlC?: boolean
  /** The pace of frames while the loop runs. Defaults to 30. */
  targetFps?: number
  /** The most frames in a second. Defaults to 60. */
  maxFps?: number
  /** Takes the whole window, and gives the shell's screen back afterwards. Defaults to true. */
  useAlternateScreen?: boolean
  /** Defaults to true on the alternate screen. */
  useMouse?: boolean
  /** Reports the pointer also while no button is down. Defaults to true. */
  enableMouseMovement?: boolean
  /** A left click focuses the nearest focusable element. Defaults to true. */
  autoFocus?: boolean
  /** Puts text on the clipboard as soon as it is selected. Defaults to true. */
  copyOnSelect?: boolean
  /** Has transitions and timelines jump to their ends. Defaults to false. */
  reducedMotion?: boolean
  consoleOptions?: ConsoleOptions
  /** Shows an error from a handler or a render in the console, in place of ending the app. Defaults to false. */
  openConsoleOnError?: boolean
  /** Called once the terminal has been restored. */
  onDestroy?: () => void
}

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
