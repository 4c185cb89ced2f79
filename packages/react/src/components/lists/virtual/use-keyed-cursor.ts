import { clamp } from "@quoin/core/widget"
import { type Key, useEffectEvent, useLayoutEffect, useMemo, useState } from "react"

/**
 * A cursor that stays on its item when the items are sorted or replaced, and in its place when that item goes.
 * `onChange` is told of the first item under it, and of each other one that comes there.
 */
export function useKeyedCursor<Item>(
  items: readonly Item[],
  keyOf: (item: Item) => Key,
  onChange: (item: Item | undefined) => void,
): [cursor: number, moveTo: (index: number) => void] {
  // Until it is moved it has no item, and stays at the top.
  const [last, setLast] = useState<{ index: number; key?: Key }>({ index: 0 })
  // biome-ignore lint/correctness/useExhaustiveDependencies: `keyOf` is often written in place, and must not cause a search.
  const cursor = useMemo(() => {
    const { index, key } = last
    if (key === undefined || (index < items.length && keyOf(items[index]!) === key)) return index
    const found = items.findIndex((item) => keyOf(item) === key)
    return found < 0 ? clamp(index, 0, items.length - 1) : found
  }, [items, last])
  if (cursor !== last.index) setLast({ ...last, index: cursor })
  const current = items[cursor]
  const tell = useEffectEvent(() => void onChange(current))
  // biome-ignore lint/correctness/useExhaustiveDependencies: the key stands for the item.
  useLayoutEffect(() => tell(), [current === undefined ? undefined : keyOf(current)])
  return [cursor, (index) => setLast({ index, key: keyOf(items[index]!) })]
}
