import type { Reply } from "../../input/input-event.js"
import type { ThemeMode } from "../../theme/theme.js"
import type { Environment } from "./capabilities.js"

/** The terminal's own colours, as far as it has told them. */
export class Appearance {
  readonly #fromEnvironment: ThemeMode | null
  #reported: ThemeMode | undefined
  #foreground: number | undefined
  #background: number | undefined

  constructor(env: Environment) {
    this.#fromEnvironment = parseColorFgBg(env.COLORFGBG)
  }

  get foreground(): number | undefined {
    return this.#foreground
  }

  get background(): number | undefined {
    return this.#background
  }

  get themeMode(): ThemeMode | null {
    return this.#reported ?? (this.#background === undefined ? this.#fromEnvironment : themeOf(this.#background))
  }

  /** Learns from a reply, and tells whether anything changed. */
  observe(reply: Reply): boolean {
    const { themeMode, foreground, background } = this
    if (reply.kind === "color-scheme") this.#reported = reply.scheme
    else if (reply.kind === "foreground") this.#foreground = reply.color
    else if (reply.kind === "background") this.#background = reply.color
    return themeMode !== this.themeMode || foreground !== this.foreground || background !== this.background
  }
}

function themeOf(background: number): ThemeMode {
  const luma = 0.2126 * (background >> 16) + 0.7152 * ((background >> 8) & 0xff) + 0.0722 * (background & 0xff)
  return luma < 128 ? "dark" : "light"
}

/** COLORFGBG ends in the background's index among the 16 colours, of which 0 to 6 and 8 are dark. */
function parseColorFgBg(value = ""): ThemeMode | null {
  const match = /;(\d|1[0-5])$/.exec(value)
  if (!match) return null
  const index = Number(match[1])
  return index <= 6 || index === 8 ? "dark" : "light"
}
