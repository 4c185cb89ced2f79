import { CONTROLS } from "@quoin/core/internal"

const CONTROL_PICTURES = 0x2400

/** Puts a visible sign, such as ␛, in the place of each control character but newline and tab. Offsets stay. */
export function showControls(text: string): string {
  return text.replace(CONTROLS, (control) => {
    const code = control.charCodeAt(0)
    return code < 0x20 ? String.fromCharCode(CONTROL_PICTURES + code) : code === 0x7f ? "␡" : "\ufffd"
  })
}
