import type { Clock } from "../clock.js"
import type { InputEvent } from "../input/input-event.js"
import type { Environment } from "./capabilities.js"
import type { Signal } from "./process-guard.js"
import type { InputStream, OutputStream, StreamName } from "./streams.js"

/** Which terminal to use. Everything defaults to the process's own. */
export interface TerminalOptions {
  /** With a `stdout` that is not the process's own, there is no input unless this is given. */
  stdin?: InputStream
  stdout?: OutputStream
  env?: Environment
  clock?: Clock
  /** The signals that end the app. The default is SIGINT, SIGTERM, SIGHUP and SIGQUIT. */
  exitSignals?: readonly Signal[]
  /** Whether to treat the output as a terminal that someone watches. The default is to detect it. */
  interactive?: boolean
  /** Describes the app in words, in place of drawing it. The default is whether `QUOIN_SCREEN_READER` or `INK_SCREEN_READER` is 1 or true. */
  screenReader?: boolean
}

/** What a session leaves to a front end that has rules of its own for it. */
export interface SessionDuties {
  readonly readsInput: boolean
  readonly capturesConsole: boolean
}

/** What a session tells its owner. Nothing is called after `close()`. */
export interface SessionListener {
  /** The events of one chunk, with the replies that the session has used itself. */
  input(events: InputEvent[]): void
  resize(): void
  /** The output is no longer backed up. */
  drain(): void
  /** The theme mode, the foreground or the background changed. */
  appearance(): void
  /** The modes were entered again, on a screen that may hold anything. */
  redraw(): void
  /** The modes are about to be left for a suspend or a stop. Writes still go out before that. */
  willLeave(): void
  /** A way out was taken. Clean up synchronously; the session closes afterwards in any case. */
  end(): void
  /** Captured console output. */
  print(text: string, stream: StreamName): void
}
