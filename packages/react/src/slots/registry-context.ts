import { type Context, createContext } from "react"
import type { UntypedRegistry } from "./react-slot-registry.js"

export const RegistryContext: Context<UntypedRegistry | undefined> = createContext<UntypedRegistry | undefined>(
  undefined,
)
