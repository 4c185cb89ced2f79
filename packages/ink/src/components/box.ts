import type { AriaProps, Renderable } from "@quoin/core"
import { extend } from "@quoin/react"
import { createElement, type ReactNode, type Ref, useContext } from "react"
import { BoxElement } from "../elements/box-element.js"
import type { BoxStyle } from "../elements/box-style.js"
import { useIsScreenReaderEnabled } from "../hooks/use-is-screen-reader-enabled.js"
import { BackgroundContext } from "./background-context.js"

/** What the ref of a `<Box>` holds. */
export type DOMElement = Renderable

export interface BoxProps extends BoxStyle, AriaProps {
  readonly ref?: Ref<DOMElement> | undefined
  readonly children?: ReactNode
}

extend({ "ink-box": BoxElement })

/** A flexbox container. */
export function Box(props: BoxProps): ReactNode {
  const outerBackground = useContext(BackgroundContext)
  const aria = useIsScreenReaderEnabled() ? ariaOf(props) : undefined
  // The provider is always there, so that the children keep their state when a background comes or goes.
  return createElement(
    BackgroundContext,
    { value: props.backgroundColor || outerBackground },
    createElement(
      "ink-box",
      { ref: props.ref, look: props, visible: props.display !== "none", ...aria },
      props.children,
    ),
  )
}

function ariaOf(props: AriaProps): AriaProps {
  return Object.fromEntries(Object.entries(props).filter(([name]) => name.startsWith("aria-")))
}
