import { builtin } from "../../base/builtin.js"
import { spellControls } from "../../text/controls.js"

/** A thrown value with its stack and causes, ending in a newline. Control characters in it are spelled out. */
export function describeError(error: unknown): string {
  const text = typeof error === "string" ? error : builtin("node:util").inspect(error)
  return `${spellControls(text)}\n`
}
