import { createContext } from "react"
import type { Color } from "../ansi/colorize.js"

/** The background that a text takes over from what is around it. */
export const BackgroundContext = createContext<Color | undefined>(undefined)
