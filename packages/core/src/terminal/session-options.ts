import type { Clock } from "../base/clock.js"
import type { InputEvent } from "../input/input-event.js"
import type { InputStream, OutputStream, StreamName } from "./io/streams.js"
import type { Environment } from "./modes/capabilities.js"
import type { Signal } from "./process/process-guard.js"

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
export interface SessionRoles {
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

const VARIABLES = {
  useAlternateScreen: "QUOIN_USE_ALTERNATE_SCREEN",
  useMouse: "QUOIN_USE_MOUSE",
  useConsole: "QUOIN_USE_CONSOLE",
  showConsole: "QUOIN_SHOW_CONSOLE",
  showStats: "QUOIN_SHOW_STATS",
  showInspector: "QUOIN_INSPECT",
  logsInput: "QUOIN_DEBUG",
  reducedMotion: "QUOIN_REDUCED_MOTION",
} as const

/** What the person who runs an app has asked for. It goes before the app's own options. */
export type EnvironmentFlags = { -readonly [Name in keyof typeof VARIABLES]?: boolean }

export function readFlags(env: Environment): EnvironmentFlags {
  const switches: EnvironmentFlags = {}
  for (const [name, variable] of Object.entries(VARIABLES)) {
    const value = env[variable]?.trim().toLowerCase()
    if (!value) continue
    const isOn = ["1", "true", "on", "yes"].includes(value)
    if (!isOn && !["0", "false", "off", "no"].includes(value)) {
      throw new TypeError(`${variable} must be true or false, but is ${JSON.stringify(env[variable])}.`)
    }
    switches[name as keyof EnvironmentFlags] = isOn
  }
  return switches
}
