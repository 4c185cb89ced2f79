import type { FC, ReactNode } from "react"
import type { Toolkit } from "./toolkit.js"

const HEIGHT = 47

interface LongListProps<Item> {
  items: readonly Item[]
  /** How many of the items fill the view. Without it, every library mounts them all. */
  inView?: number
  followsEnd?: boolean
  children(item: Item): ReactNode
}

/** All the items in a scroll box. A library without one is given only those that show, as its users would do. */
export function createLongList<Item>({ Box, ScrollBox }: Toolkit): FC<LongListProps<Item>> {
  return ({ items, inView, followsEnd, children }) => {
    if (!ScrollBox && !inView)
      return (
        <Box flexDirection="column" height={HEIGHT} overflow="hidden">
          <Box flexDirection="column" flexShrink={0}>
            {items.map(children)}
          </Box>
        </Box>
      )
    if (!ScrollBox)
      return (
        <Box flexDirection="column">{(followsEnd ? items.slice(-inView!) : items.slice(0, inView)).map(children)}</Box>
      )
    return (
      <ScrollBox height={HEIGHT} {...(followsEnd && { stickyScroll: true, stickyStart: "bottom" })}>
        {items.map(children)}
      </ScrollBox>
    )
  }
}
