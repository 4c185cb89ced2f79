import { extend } from "@quoin/react"
import { createElement, type ReactNode, useLayoutEffect, useState } from "react"
import { useInk } from "../app/ink-context.js"
import type { BoxStyle } from "../elements/box-style.js"
import { StaticElement } from "../elements/static-element.js"
import { BackgroundContext } from "./box.js"

export interface StaticProps<Item> {
  /** A list that only grows. A change to an item that has been printed is not shown. */
  readonly items: readonly Item[]
  /** For the box around each batch of new items. */
  readonly style?: BoxStyle | undefined
  /** What it returns needs a `key`. */
  readonly children: (item: Item, index: number) => ReactNode
}

extend({ "ink-static": StaticElement })

/** Prints each item once, above the app, and then lets go of it. */
export function Static<Item>({ items, style, children }: StaticProps<Item>): ReactNode {
  const { staticQueue } = useInk()
  const [printed, setPrinted] = useState(0)
  useLayoutEffect(() => setPrinted(items.length), [items.length])
  const fresh = items.slice(printed).map((item, offset) => children(item, printed + offset))
  const look: BoxStyle = { position: "absolute", flexDirection: "column", ...style }
  return createElement(
    "ink-static",
    { look, visible: look.display !== "none", batch: fresh.length > 0 ? { queue: staticQueue } : undefined },
    look.backgroundColor ? createElement(BackgroundContext, { value: look.backgroundColor }, fresh) : fresh,
  )
}
