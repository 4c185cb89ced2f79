import { type FC, memo, useState } from "react"
import type { Toolkit } from "./toolkit.js"

/** Types an element's name as a component, so that no wrapper is measured with it. */
function element<Props>(name: string): FC<Props> {
  return name as unknown as FC<Props>
}

const Input = element<{ value: string; onInput(value: string): void; focused: boolean; width: number }>("input")

/** The part of a toolkit that Quoin, OpenTUI and the floor spell alike. */
export const intrinsicElements: Omit<Toolkit, "useKey" | "useColumns" | "mount"> = {
  Box: element("box"),
  Text: element("text"),
  ScrollBox: element("scrollbox"),
  Field: memo(({ focused }) => {
    const [value, setValue] = useState("")
    return <Input value={value} onInput={setValue} focused={focused} width={188} />
  }),
  border: { border: true, borderStyle: "rounded" },
  tint: { backgroundColor: "#2050c080" },
}
