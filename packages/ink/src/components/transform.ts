import type { ReactNode } from "react"
import { useIsScreenReaderEnabled } from "../hooks/use-is-screen-reader-enabled.js"
import { formatted } from "./formatted.js"

export interface TransformProps {
  /** Gets each row with its colour codes, and should keep its width. */
  readonly transform: (line: string, index: number) => string
  /** What a screen reader reads in place of the children. */
  readonly accessibilityLabel?: string | undefined
  readonly children?: ReactNode
}

/** Changes text just before it is drawn. A screen reader gets the text as it was. */
export function Transform({ transform, accessibilityLabel, children }: TransformProps): ReactNode {
  return useIsScreenReaderEnabled()
    ? formatted({ wrap: "wrap", transform: (line) => line, mayResize: false }, accessibilityLabel || children)
    : formatted({ wrap: "wrap", transform, mayResize: true }, children)
}
