import type { RenderContext } from "../scene/render-context.js"
import { TerminalSession } from "./session.js"

/** The terminal that an element is shown on. Off screen there is none. */
export function sessionOf({ capabilities }: RenderContext): TerminalSession | undefined {
  return capabilities instanceof TerminalSession ? capabilities : undefined
}
