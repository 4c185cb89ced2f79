import type { AriaProps } from "@quoin/core"
import { createElement, type ReactNode, useContext } from "react"
import { useIsScreenReaderEnabled } from "../hooks/use-is-screen-reader-enabled.js"
import { applyLook, type TextLook } from "../text/text-look.js"
import { BackgroundContext } from "./background-context.js"
import { formatted } from "./formatted.js"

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
