import type { BorderCharacters, ColorInput } from "@quoin/core"
import { type ReactNode, useMemo } from "react"

const LEFT = ["left"] as const

function barOf(vertical: string): BorderCharacters {
  return { vertical, horizontal: " ", topLeft: " ", topRight: " ", bottomLeft: " ", bottomRight: " " }
}

/** Indents a part of a field, with a mark beside each of its rows. */
export function Gutter({ mark, color, children }: { mark: string; color: ColorInput; children: ReactNode }): ReactNode {
  const bar = useMemo(() => barOf(mark), [mark])
  return (
    <box border={LEFT} customBorderChars={bar} borderColor={color} paddingLeft={1}>
      {children}
    </box>
  )
}
