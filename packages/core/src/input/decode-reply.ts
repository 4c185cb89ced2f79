import type { ModeState, Reply } from "./input-event.js"

const SECONDARY_ATTRIBUTES = /^\x1b\[>([\d;]*)c$/
const DEVICE_ATTRIBUTES = /^\x1b\[\?([\d;]*)c$/
const KEYBOARD_FLAGS = /^\x1b\[\?(\d+)u$/
const MODE = /^\x1b\[\?(\d+);([0-4])\$y$/
const COLOR_SCHEME = /^\x1b\[\?997;([12])n$/
const COLOR = /^\x1b\](1[01]);rgba?:([\da-f]{1,4})\/([\da-f]{1,4})\/([\da-f]{1,4})(?:\/[\da-f]{1,4})?(?:\x07|\x1b\\)$/i
const CURSOR_POSITION = /^\x1b\[(\d{1,6});(\d{1,6})R$/
const MODE_STATES: readonly ModeState[] = ["unknown", "set", "reset", "always-set", "always-reset"]

/** Reads the replies that cannot be taken for a key. */
export function decodeReply(sequence: string): Reply | undefined {
  const reply = { type: "reply", sequence } as const

  const device = DEVICE_ATTRIBUTES.exec(sequence)
  if (device)
    return { ...reply, kind: "device-attributes", attributes: device[1]!.split(";").filter(Boolean).map(Number) }

  const secondary = SECONDARY_ATTRIBUTES.exec(sequence)
  if (secondary) return { ...reply, kind: "model", model: secondary[1]! }

  const keyboard = KEYBOARD_FLAGS.exec(sequence)
  if (keyboard) return { ...reply, kind: "keyboard-flags", flags: Number(keyboard[1]) }

  const mode = MODE.exec(sequence)
  if (mode) return { ...reply, kind: "mode", mode: Number(mode[1]), state: MODE_STATES[Number(mode[2])]! }

  const scheme = COLOR_SCHEME.exec(sequence)
  if (scheme) return { ...reply, kind: "color-scheme", scheme: scheme[1] === "1" ? "dark" : "light" }

  const rgb = COLOR.exec(sequence)
  if (!rgb) return undefined
  const color = (channel(rgb[2]!) << 16) | (channel(rgb[3]!) << 8) | channel(rgb[4]!)
  return { ...reply, kind: rgb[1] === "10" ? "foreground" : "background", color }
}

/** Reads a cursor position. On the first row it is spelled like F3 with modifiers. */
export function decodeCursorPosition(sequence: string): Reply | undefined {
  const match = CURSOR_POSITION.exec(sequence)
  if (!match) return undefined
  const x = Math.max(0, Number(match[2]) - 1)
  const y = Math.max(0, Number(match[1]) - 1)
  return { type: "reply", kind: "cursor-position", x, y, sequence }
}

/** X11 colours have one to four hex digits a channel, each a fraction of its own largest value. */
function channel(hex: string): number {
  return Math.round((Number.parseInt(hex, 16) / (16 ** hex.length - 1)) * 255)
}
