import type { BoxOptions, BoxRenderable } from "@quoin/core"
import { type ReactNode, useLayoutEffect, useRef, useState } from "react"
import { useRenderer } from "../../hooks/use-renderer.js"

export interface StaticProps<Item> {
  /** A list that only grows. A change to an item that has been printed is not shown. */
  items: readonly Item[]
  /** For the box around each batch of new items. */
  style?: BoxOptions | undefined
  children: (item: Item, index: number) => ReactNode
}

/** Prints each item once, above an inline app, and then lets go of it. */
export function Static<Item>({ items, style, children }: StaticProps<Item>): ReactNode {
  const renderer = useRenderer()
  const batch = useRef<BoxRenderable>(null)
  const [printed, setPrinted] = useState(0)
  // StrictMode runs an effect twice, and paper cannot be unprinted.
  const lastPrinted = useRef<BoxRenderable>(null)
  useLayoutEffect(() => {
    if (batch.current && batch.current !== lastPrinted.current) renderer.print(batch.current)
    lastPrinted.current = batch.current
    setPrinted(items.length)
  })
  if (printed >= items.length) return null
  return (
    <box visible={false}>
      <box key={printed} ref={batch} style={style}>
        {items.slice(printed).map((item, offset) => (
          <box key={offset}>{children(item, printed + offset)}</box>
        ))}
      </box>
    </box>
  )
}
