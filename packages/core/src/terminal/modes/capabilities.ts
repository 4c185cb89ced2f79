import type { ColorDepth } from "../../cells/pen.js"
import { isOwnStream, type OutputStream } from "../io/streams.js"

export type Environment = Readonly<Record<string, string | undefined>>

/** What a terminal can do, as far as its stream and the environment tell. */
export interface TerminalCapabilities {
  readonly env: Environment
  /** Someone is watching a terminal that takes escape sequences. */
  readonly interactive: boolean
  readonly colorDepth: ColorDepth
  /** The locale is UTF-8, or unset. */
  readonly unicode: boolean
}

const FORCED_DEPTHS = new Map<string, ColorDepth>([
  ["0", "none"],
  ["false", "none"],
  ["1", "16"],
  ["2", "256"],
  ["3", "truecolor"],
])
const TRUECOLOR_TERM = /direct|truecolor|24bit|kitty|ghostty|wezterm|alacritty|contour|^foot|^rio$/
const TRUECOLOR_PROGRAM = /^(iTerm\.app|WezTerm|ghostty|vscode|Hyper|WarpTerminal)$/
const MONOCHROME_TERM = /^(dumb|vt\d+)$|-(m|mono)$/

/** Whether the environment asks for output that a screen reader can follow. */
export function wantsScreenReader({ QUOIN_SCREEN_READER, INK_SCREEN_READER }: Environment): boolean {
  return isSwitchedOn(QUOIN_SCREEN_READER ?? INK_SCREEN_READER)
}

/** Works the capabilities out, without asking the terminal. What is `given` wins. */
export function detectCapabilities(
  stdout: OutputStream,
  given: { env?: Environment; interactive?: boolean },
): TerminalCapabilities {
  const own = isOwnStream(stdout)
  const env = given.env ?? (own ? process.env : foreignEnvironment())
  const isTerminal = stdout.isTTY === true || (!own && stdout.columns !== undefined)
  const interactive = given.interactive ?? (isTerminal && env.TERM !== "dumb" && !isSwitchedOn(env.CI))
  const locale = env.LC_ALL || env.LC_CTYPE || env.LANG
  return {
    env,
    interactive,
    colorDepth: interactive ? chosenColorDepth(env) : "none",
    unicode: !locale || /utf-?8/i.test(locale),
  }
}

/** That this process runs unattended says nothing of a terminal at the end of another stream. */
function foreignEnvironment(): Environment {
  return { ...process.env, CI: undefined, TERM: process.env.TERM === "dumb" ? undefined : process.env.TERM }
}

export function isSwitchedOn(value: string | undefined): boolean {
  return !!value && value !== "0" && value !== "false"
}

function chosenColorDepth(env: Environment): ColorDepth {
  if (!env.FORCE_COLOR) return env.NO_COLOR ? "none" : supportedColorDepth(env)
  const supported = supportedColorDepth(env)
  return FORCED_DEPTHS.get(env.FORCE_COLOR) ?? (supported === "none" ? "16" : supported)
}

function supportedColorDepth({ TERM = "", TERM_PROGRAM = "", COLORTERM, WT_SESSION }: Environment): ColorDepth {
  if (MONOCHROME_TERM.test(TERM)) return "none"
  if (COLORTERM === "truecolor" || COLORTERM === "24bit" || TRUECOLOR_TERM.test(TERM)) return "truecolor"
  // A multiplexer inherits the variables of the terminal that it was started in, but not its abilities.
  const multiplexed = /^(screen|tmux)/.test(TERM)
  if (!multiplexed && (WT_SESSION || TRUECOLOR_PROGRAM.test(TERM_PROGRAM))) return "truecolor"
  return TERM === "" || TERM.includes("256") || TERM_PROGRAM === "Apple_Terminal" ? "256" : "16"
}
