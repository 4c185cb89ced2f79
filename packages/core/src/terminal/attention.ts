// The ways to reach a user who is looking elsewhere. No query tells whether a terminal has them, so its name decides.
import type { Environment } from "./modes/capabilities.js"

/** How far a task has come, from 0 to 1, or that this is not known, or that it has failed. */
export type TaskbarProgress = number | "indeterminate" | "error"

/** Terminals cut or refuse longer sequences. */
const MAX_LENGTH = 500
const ST = "\x1b\\"

/** A multiplexer inherits the variables of the terminal that it was started in, but passes none of this on. */
const isMultiplexed = ({ TERM = "", TMUX, STY, ZELLIJ }: Environment): boolean =>
  /^(screen|tmux)/.test(TERM) || (TMUX ?? STY ?? ZELLIJ) !== undefined

const isAtLeast = (version = "", least: string): boolean => version.localeCompare(least, "en", { numeric: true }) >= 0
const oneLine = (text: string): string => [...text.replace(/\p{Cc}+/gu, " ")].slice(0, MAX_LENGTH).join("")

/** Undefined for a terminal that is not known to show notifications. */
export function notificationSequence(env: Environment, message: string, heading: string): string | undefined {
  const { TERM = "", TERM_PROGRAM = "" } = env
  const [title, body] = [oneLine(heading), oneLine(message)]
  if (isMultiplexed(env)) return undefined
  if (TERM === "xterm-kitty")
    return title ? `\x1b]99;i=1:d=0;${title}${ST}\x1b]99;i=1:p=body;${body}${ST}` : `\x1b]99;;${body}${ST}`
  if (/^(foot|xterm-ghostty|wezterm)/.test(TERM) || /^(WezTerm|ghostty)$/.test(TERM_PROGRAM))
    return `\x1b]777;notify;${(title || body).replaceAll(";", ",")};${title && body.replaceAll(";", ",")}${ST}`
  // After OSC 9, a leading number would be read as a command.
  if (TERM_PROGRAM === "iTerm.app") return `\x1b]9;${(title ? `${title}: ${body}` : body).replace(/^\d/, " $&")}${ST}`
  return undefined
}

/** Some that do not would show the sequence as a notification. */
export function showsProgress(env: Environment): boolean {
  const { TERM_PROGRAM, TERM_PROGRAM_VERSION: version } = env
  if (isMultiplexed(env)) return false
  if (TERM_PROGRAM === "ghostty") return isAtLeast(version, "1.2")
  if (TERM_PROGRAM === "iTerm.app") return isAtLeast(version, "3.6.6")
  return env.WT_SESSION !== undefined || env.ConEmuANSI === "ON"
}

/** The state and the percentage of OSC 9;4. */
export function progressParameters(progress: TaskbarProgress | undefined): string {
  if (progress === undefined) return "0"
  if (progress === "error") return "2"
  if (progress === "indeterminate") return "3"
  if (progress >= 0 && progress <= 1) return `1;${Math.round(progress * 100)}`
  throw new RangeError(`Progress must be from 0 to 1, "indeterminate" or "error", but got ${progress}.`)
}
