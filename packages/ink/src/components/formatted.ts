import { extend } from "@quoin/react"
import { createElement, type ReactNode } from "react"
import { TextElement } from "../elements/text-element.js"
import type { TextFormat } from "../text/join-inline.js"

extend({ "ink-text": TextElement })

/** A text element. Without content there is none, so it takes no share of a gap. */
export function formatted(format: TextFormat, content: ReactNode): ReactNode {
  return content === undefined || content === null ? null : createElement("ink-text", { format }, content)
}
