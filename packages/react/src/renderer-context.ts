import type { CliRenderer } from "@quoin/core"
import { type Context, createContext } from "react"

export const RendererContext: Context<CliRenderer | null> = createContext<CliRenderer | null>(null)
