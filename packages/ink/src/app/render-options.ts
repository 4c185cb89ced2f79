import type { KittyKeyboardOptions } from "../input/kitty.js"
import type { StreamLike, WritableLike } from "./streams.js"

export interface RenderMetrics {
  /** In milliseconds. */
  renderTime: number
}

export interface RenderOptions {
  /** The three streams default to the process's own. */
  stdout?: WritableLike | undefined
  stdin?: StreamLike | undefined
  stderr?: WritableLike | undefined
  /** Writes each update whole, and replaces nothing. */
  debug?: boolean | undefined
  /** Defaults to true. */
  exitOnCtrlC?: boolean | undefined
  /** Puts what `console` prints above the app. Defaults to true. */
  patchConsole?: boolean | undefined
  /** Called after each frame. */
  onRender?: ((metrics: RenderMetrics) => void) | undefined
  /** Defaults to whether `INK_SCREEN_READER` or `QUOIN_SCREEN_READER` is 1 or true. */
  isScreenReaderEnabled?: boolean | undefined
  /** The most frames in a second. Defaults to 30. */
  maxFps?: number | undefined
  /** Has no effect: only the cells that have changed are ever written. */
  incrementalRendering?: boolean | undefined
  /** Has no effect: Suspense and transitions always work. */
  concurrent?: boolean | undefined
  /** When false, only the last frame is written. Defaults to whether stdout is a terminal, outside CI. */
  interactive?: boolean | undefined
  /** Shows the app on the alternate screen, and gives the shell's screen back afterwards. */
  alternateScreen?: boolean | undefined
  kittyKeyboard?: KittyKeyboardOptions | undefined
}
