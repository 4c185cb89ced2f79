import type { ConsoleOptions } from "../overlays/terminal-console.js"
import type { TerminalOptions } from "../terminal/session-options.js"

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
