import { ansiText, type TextRenderable } from "@quoin/core"
import { plainTextOf } from "@quoin/core/internal"
import { type ReactNode, useMemo } from "react"
import type { ElementProps } from "../jsx.js"

export interface AnsiProps extends Omit<ElementProps<typeof TextRenderable>, "content" | "children"> {
  /** What the program has written so far, whole or in the pieces in which it came. */
  children?: string | readonly string[] | undefined
}

/** A program's output, as `ansiText` reads it. */
export function Ansi({ children = "", ...props }: AnsiProps): ReactNode {
  const output = plainTextOf(children ?? "")
  if (output === undefined) throw new TypeError("<Ansi> takes only strings. Decode bytes with setEncoding first.")
  const content = useMemo(() => ansiText(output), [output])
  return <text {...props} content={content} />
}
