import { spellControls, toError } from "@quoin/core/widget"

export type ErrorHandler = (error: Error) => void

/** Tells of a fault that the element has survived: to its handler, or else on the console. */
export function reportError(cause: unknown, handler: ErrorHandler | undefined): void {
  const error = toError(cause)
  if (handler) handler(error)
  else console.error(spellControls(error.message))
}
