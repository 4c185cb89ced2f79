import type { ReactNode } from "react"
import type { ReactSlotRegistry } from "./react-slot-registry.js"
import { type ReactSlotOptions, Slot, type SlotProps } from "./slot.js"

/** A `<Slot>` that is bound to a registry, and so knows the names and props of its slots. */
export function createSlot<Slots extends object, Context extends object>(
  registry: ReactSlotRegistry<Slots, Context>,
  options: ReactSlotOptions = {},
): (props: SlotProps<Slots>) => ReactNode {
  return function BoundSlot(props) {
    return <Slot<Slots, Context> {...options} {...props} registry={registry} />
  }
}
