/** What the terminal can show. */
export interface Capabilities {
  /** False in a pipe, a log or a dumb terminal, where only the last frame is printed. */
  readonly interactive: boolean
  readonly colorDepth: "truecolor" | "256" | "16" | "none"
  /** False where the locale is not UTF-8. Borders and marks are then drawn in ASCII. */
  readonly unicode: boolean
}
