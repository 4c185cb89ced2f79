import type { AriaProps } from "@quoin/core"
import { extend } from "@quoin/react"
import { createContext, createElement, type ReactNode, type Ref, useContext } from "react"
import type { Color } from "../ansi/colorize.js"
import { useIsScreenReaderEnabled } from "../app/ink-context.js"
import { BoxElement } from "../elements/box-element.js"
import type { BoxStyle } from "../elements/box-style.js"
import type { DOMElement } from "../elements/measure-element.js"

/** The background that a text takes over from what is around it. */
export const BackgroundContext = createContext<Color | undefined>(undefined)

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

/** Takes the room that is left along its parent's direction. */
export function Spacer(): ReactNode {
  return createElement(Box, { flexGrow: 1 })
}
