import { type Color, chalk, colorize } from "../ansi/colorize.js"

export type TextWrap = "wrap" | "hard" | "truncate" | "truncate-start" | "truncate-middle" | "truncate-end"

export const wraps = (wrap: TextWrap): boolean => wrap === "wrap" || wrap === "hard"

/** How a text is drawn. */
export interface TextLook {
  readonly color?: Color | undefined
  /** Defaults to that of the text or the box around it. */
  readonly backgroundColor?: Color | undefined
  readonly dimColor?: boolean | undefined
  readonly bold?: boolean | undefined
  readonly italic?: boolean | undefined
  readonly underline?: boolean | undefined
  readonly strikethrough?: boolean | undefined
  readonly inverse?: boolean | undefined
  /** What becomes of a line that is too long. Defaults to `wrap`; `hard` also breaks within words. */
  readonly wrap?: TextWrap | undefined
}

const ATTRIBUTES = ["bold", "italic", "underline", "strikethrough", "inverse"] as const

/** Wraps text in its codes. Their order shows in snapshots. */
export function applyLook(text: string, look: TextLook, background: Color | undefined): string {
  let styled = colorize(look.dimColor ? chalk.dim(text) : text, look.color, background)
  for (const name of ATTRIBUTES) if (look[name]) styled = chalk[name](styled)
  return styled
}
