import type { ReactNode } from "react"
import { formatted } from "./formatted.js"

export interface NewlineProps {
  /** Defaults to 1. */
  readonly count?: number | undefined
}

/** Line breaks within a `<Text>`. */
export function Newline({ count = 1 }: NewlineProps): ReactNode {
  return formatted({ wrap: "wrap", transform: (line) => line, mayResize: false }, "\n".repeat(count))
}
