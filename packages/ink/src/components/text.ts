import type { AriaProps } from "@quoin/core"
import { extend } from "@quoin/react"
import { createElement, type ReactNode, useContext } from "react"
import { useIsScreenReaderEnabled } from "../app/ink-context.js"
import { TextElement } from "../elements/text-element.js"
import type { TextFormat } from "../text/join-inline.js"
import { applyLook, type TextLook } from "../text/text-look.js"
import { BackgroundContext } from "./box.js"

export interface TextProps extends TextLook, Pick<AriaProps, "aria-label" | "aria-hidden"> {
  readonly children?: ReactNode
}

/** Styled text. It can hold strings and other texts. */
export function Text(props: TextProps): ReactNode {
  const outerBackground = useContext(BackgroundContext)
  const isSpoken = useIsScreenReaderEnabled()
  const background = props.backgroundColor ?? outerBackground
  const content = (isSpoken && props["aria-label"]) || props.children
  if (isSpoken && props["aria-hidden"]) return null
  return formatted(
    { wrap: props.wrap ?? "wrap", transform: (line) => applyLook(line, props, background), mayResize: false },
    holdsElements(content) ? createElement(BackgroundContext, { value: background }, content) : content,
  )
}

/** Strings alone need no provider, and so no nodes of their own. */
function holdsElements(content: ReactNode): boolean {
  return Array.isArray(content) ? content.some(holdsElements) : typeof content === "object" && content !== null
}

export interface NewlineProps {
  /** Defaults to 1. */
  readonly count?: number | undefined
}

/** Line breaks within a `<Text>`. */
export function Newline({ count = 1 }: NewlineProps): ReactNode {
  return formatted({ wrap: "wrap", transform: (line) => line, mayResize: false }, "\n".repeat(count))
}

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

extend({ "ink-text": TextElement })

/** A text element. Without content there is none, so it takes no share of a gap. */
function formatted(format: TextFormat, content: ReactNode): ReactNode {
  return content === undefined || content === null ? null : createElement("ink-text", { format }, content)
}
