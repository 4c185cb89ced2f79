/** Every control character but newline and tab. It is global, so use it with `replace`. */
export const CONTROLS: RegExp = /[^\P{Cc}\n\t]/gu

/** Makes every kind of line end a newline, and drops the other control characters but tab. */
export function dropControls(text: string): string {
  return text.replace(/\r\n?/g, "\n").replace(CONTROLS, "")
}

/** Makes text safe to print outside a frame: control characters but newline and tab become `\x1b` and the like. */
export function spellControls(text: string): string {
  return text.replace(CONTROLS, (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, "0")}`)
}

const CONTROL_PICTURES = 0x2400

/** Puts a visible sign, such as ␛, in the place of each control character but newline and tab. Offsets stay. */
export function showControls(text: string): string {
  return text.replace(CONTROLS, (control) => {
    const code = control.charCodeAt(0)
    return code < 0x20 ? String.fromCharCode(CONTROL_PICTURES + code) : code === 0x7f ? "␡" : "\ufffd"
  })
}
