/** Every control character but newline and tab. It is global, so use it with `replace`. */
export const CONTROLS: RegExp = /[^\P{Cc}\n\t]/gu

/**
 * A whole escape sequence, or as much of one as there is: CSI, a string such as OSC, or a short one. A string that is
 * never closed ends with its line, so that it cannot swallow the rest. Nor can a stray C1 character, which is
 * more often a sign of a wrong encoding.
 */
export const ESCAPE_SEQUENCES: RegExp =
  /\x1b\[[0-?]*[ -/]*[@-~]?|\x9b[0-?]+[@-~]|\x1b[\]PX^_][^\x07\x1b\x9c\n]*(?:\x07|\x1b\\|\x9c)?|\x1b[ -/]*[0-~]?/gu

/** Drops each escape sequence whole. Without its first character alone, the rest would show as `[31m`. */
export function dropEscapes(text: string): string {
  return text.replace(ESCAPE_SEQUENCES, "")
}

/** Makes every kind of line end a newline, and drops escape sequences and the other control characters but tab. */
export function dropControls(text: string): string {
  return dropEscapes(text).replace(/\r\n?/g, "\n").replace(CONTROLS, "")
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
