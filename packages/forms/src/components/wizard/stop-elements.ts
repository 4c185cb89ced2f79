import type { Renderable } from "@quoin/core"
import { type Context, createContext, type RefCallback, useCallback, useContext } from "react"
import type { Item } from "../../wizard/item.js"

/** Where each of a wizard's stops is on the screen. */
export type StopElements = WeakMap<Item, Renderable>

export const StopElementsContext: Context<StopElements | undefined> = createContext<StopElements | undefined>(undefined)

/** Goes on the box that holds a stop's controls. */
export function useStopRef(stop: Item): RefCallback<Renderable> {
  const elements = useContext(StopElementsContext)
  return useCallback(
    (element) => void (element ? elements?.set(stop, element) : elements?.delete(stop)),
    [elements, stop],
  )
}
