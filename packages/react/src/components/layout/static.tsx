import type { BoxOptions, BoxRenderable } from "@quoin/core"
import { type PrintJob, printQueueOf } from "@quoin/core/widget"
import { type ReactNode, useInsertionEffect, useLayoutEffect, useRef, useState } from "react"
import { useRenderer } from "../../hooks/use-renderer.js"

export interface StaticProps<Item> {
  /** A list that only grows. A change to an item that has been printed is not shown. */
  items: readonly Item[]
  /** For the box around each batch of new items. */
  style?: BoxOptions | undefined
  children: (item: Item, index: number) => ReactNode
}

/** Prints each item once, above an inline app, and then lets go of it. One whose colours are on their way waits in view. */
export function Static<Item>({ items, style, children }: StaticProps<Item>): ReactNode {
  const [printed, setPrinted] = useState(0)
  if (printed > items.length) setPrinted(items.length)
  // What comes while a batch waits forms the next, so that each is in the queue from the moment that it came.
  const [ends, setEnds] = useState<readonly number[]>([])
  const waiting = ends.filter((end) => end > printed && end <= items.length)
  if (items.length > (waiting.at(-1) ?? printed)) waiting.push(items.length)
  if (waiting.join() !== ends.join()) setEnds(waiting)
  return waiting.map((end, batch) => {
    const start = waiting[batch - 1] ?? printed
    return (
      <Batch key={end} style={style} onPrinted={() => setPrinted(end)}>
        {items.slice(start, end).map((item, offset) => (
          <box key={offset}>{children(item, start + offset)}</box>
        ))}
      </Batch>
    )
  })
}

interface BatchProps extends Pick<StaticProps<unknown>, "style"> {
  onPrinted(): void
  children: ReactNode
}

function Batch({ style, onPrinted, children }: BatchProps): ReactNode {
  const queue = printQueueOf(useRenderer())
  const box = useRef<BoxRenderable>(null)
  // StrictMode runs an effect twice, and paper cannot be unprinted.
  const job = useRef<PrintJob>(undefined)
  const isMounted = useRef(true)
  useLayoutEffect(() => {
    if (job.current) return
    const element = box.current!
    const holder = element.parent!
    // In view only while it waits. React's next render may come after the next frame.
    holder.visible = true
    job.current = {
      take: () => element,
      done() {
        holder.visible = false
        if (isMounted.current) onPrinted()
      },
    }
    queue.add(job.current)
    queue.flush()
  })
  // Unlike a layout effect, this is cleaned up only when the batch really goes. It then cannot wait any longer.
  useInsertionEffect(
    () => () => {
      isMounted.current = false
      queue.flush(job.current)
    },
    [queue],
  )
  return (
    <box visible={false} flexShrink={0}>
      <box ref={box} style={style}>
        {children}
      </box>
    </box>
  )
}
