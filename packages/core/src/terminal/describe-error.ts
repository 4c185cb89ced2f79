import { builtin } from "./builtin.js"

/** A thrown value with its stack and causes, ending in a newline. Control characters in it are spelled out. */
export function describeError(error: unknown): string {
  const text = typeof error === "string" ? error : builtin("node:util").inspect(error)
  const spell = (control: string): string => `\\x${control.charCodeAt(0).toString(16).padStart(2, "0")}`
  return `${text.replace(/[^\P{Cc}\n\t]/gu, spell)}\n`
}
