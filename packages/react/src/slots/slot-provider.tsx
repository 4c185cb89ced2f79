import { type Context, createContext, type ReactNode } from "react"
import type { ReactSlotRegistry, UntypedRegistry } from "./react-slot-registry.js"

export const RegistryContext: Context<UntypedRegistry | undefined> = createContext<UntypedRegistry | undefined>(
  undefined,
)

export interface SlotProviderProps<Slots extends object, HostContext extends object> {
  registry: ReactSlotRegistry<Slots, HostContext>
  children?: ReactNode
}

/** Gives its registry to each `<Slot>` below that names none. */
export function SlotProvider<Slots extends object, HostContext extends object>({
  registry,
  children,
}: SlotProviderProps<Slots, HostContext>): ReactNode {
  return <RegistryContext value={registry as unknown as UntypedRegistry}>{children}</RegistryContext>
}
