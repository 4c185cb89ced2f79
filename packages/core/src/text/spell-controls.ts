/** Makes text safe to print outside a frame: control characters but newline and tab become `\x1b` and the like. */
export function spellControls(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, "0")}`)
}
