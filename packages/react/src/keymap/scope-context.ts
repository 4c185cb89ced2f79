import { type Context, createContext } from "react"
import type { ElementRef } from "./live-layer.js"

/** The element of the nearest modal `<FocusScope>`. */
export const ScopeContext: Context<ElementRef | undefined> = createContext<ElementRef | undefined>(undefined)
