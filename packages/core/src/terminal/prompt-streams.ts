import { builtin } from "../base/builtin.js"
import type { InputStream, OutputStream } from "./io/streams.js"
import { detectCapabilities, type Environment, isSwitchedOn, wantsScreenReader } from "./modes/capabilities.js"
import { listenToProcess } from "./process/process-events.js"
import type { TerminalOptions } from "./session-options.js"

/** The streams on which a prompt can ask, and what they can carry. */
export interface PromptStreams {
  /** Frames, plain lines of text, or nothing, because nobody is there to answer. */
  readonly kind: "screen" | "lines" | "nobody"
  /** Whether frames could be drawn, even if lines are preferred. */
  readonly takesFrames: boolean
  readonly stdin: InputStream | undefined
  readonly stdout: OutputStream
  readonly env: Environment
  /** Closes whatever was opened to reach the terminal. */
  release(): void
}

/** Looks for a terminal behind the given streams, or else behind any of the process's own. */
export function openPromptStreams(options: TerminalOptions): PromptStreams {
  const { stdout, release } = options.stdout ? { stdout: options.stdout, release() {} } : findOutput()
  const stdin =
    options.stdin ??
    (options.stdout && options.stdout !== process.stdout && options.stdout !== process.stderr
      ? undefined
      : process.stdin)
  const { env, interactive } = detectCapabilities(stdout, {
    ...options,
    env: options.env ?? (options.stdout ? undefined : process.env),
  })
  const canAnswer = stdin !== undefined && !(stdin === process.stdin && isNullDevice())
  const takesFrames = interactive && canAnswer
  const wantsLines = wantsScreenReader(env)
  const isAtTerminal = takesFrames || (stdin?.isTTY === true && stdout.isTTY === true && !isSwitchedOn(env.CI))
  const kind = takesFrames && !wantsLines ? "screen" : isAtTerminal ? "lines" : "nobody"
  return { kind, takesFrames, stdin, stdout, env, release }
}

/** `< /dev/null` says that nobody will answer. A pipe does not: it may carry the script that asks. */
function isNullDevice(): boolean {
  return !process.stdin.isTTY && builtin("node:fs").fstatSync(0).isCharacterDevice()
}

/** Questions stay out of a stdout that is captured. */
function findOutput(): Pick<PromptStreams, "stdout" | "release"> {
  const own = process.stdout.isTTY ? process.stdout : process.stderr
  if (own.isTTY || !process.stdin.isTTY) return { stdout: own, release() {} }
  try {
    const fd = builtin("node:fs").openSync(process.platform === "win32" ? "\\\\.\\CONOUT$" : "/dev/tty", "w")
    const stdout = new (builtin("node:tty").WriteStream)(fd)
    // The runtime follows the window's size only for its own two streams, and has no public way to ask for it.
    const stop = listenToProcess({ SIGWINCH: () => (stdout as { _refreshSize?(): void })._refreshSize?.() })
    return {
      stdout,
      release() {
        stop()
        stdout.destroy()
      },
    }
  } catch {
    return { stdout: own, release() {} }
  }
}
