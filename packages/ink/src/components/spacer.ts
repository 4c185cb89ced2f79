import { createElement, type ReactNode } from "react"
import { Box } from "./box.js"

/** Takes the room that is left along its parent's direction. */
export function Spacer(): ReactNode {
  return createElement(Box, { flexGrow: 1 })
}
