import { KeyEvent } from "./key-event.js"
import { ASCII_KEYS } from "./key-tables.js"

// Modifier bits as xterm and kitty number them.
export const SHIFT = 1
export const ALT = 2
export const CTRL = 4
export const CAPS_LOCK = 64
const SUPER_OR_HYPER = 8 | 16
const META = 32
const SHORTCUT = ALT | CTRL | SUPER_OR_HYPER | META

/** A key as the decoders see it, before its modifier bits are spelled out. */
export interface KeyStroke {
  readonly name: string
  /** What it would type if no shortcut modifier were held. */
  readonly text: string
  readonly modifiers: number
  readonly eventType?: KeyEvent["eventType"]
  readonly baseName?: string
}

/** Whether a code point can be typed. U+FFFD cannot: it stands for bytes that were not UTF-8. */
export function isPrintable(code: number): boolean {
  if (code < 0xa0) return code >= 0x20 && code < 0x7f
  return code <= 0x10ffff && code !== 0xfffd && (code < 0xd800 || code > 0xdfff)
}

/** The key that a table names. */
export function namedStroke(name: string, modifiers: number): KeyStroke {
  return { name, text: name.length === 1 ? name : "", modifiers }
}

/** The key that sends a code point, if there is one. */
export function characterStroke(code: number, modifiers: number): KeyStroke | undefined {
  const word = ASCII_KEYS[code]
  if (word) return { name: word, text: code === 0x20 ? " " : "", modifiers }
  if (code === 0) return { name: "space", text: "", modifiers: modifiers | CTRL }
  // Ctrl clears the upper bits of a character: 0x01 is Ctrl+A, 0x1d is Ctrl+].
  if (code < 0x20) return namedStroke(String.fromCharCode(code | 0x40).toLowerCase(), modifiers | CTRL)
  if (!isPrintable(code)) return undefined
  const text = String.fromCodePoint(code)
  const name = text.toLowerCase()
  return { name, text, modifiers: name === text || modifiers & CAPS_LOCK ? modifiers : modifiers | SHIFT }
}

/** The event for a stroke. `added` holds modifiers that came apart from it, as an ESC prefix does. */
export function toKeyEvent(stroke: KeyStroke, sequence: string, added = 0): KeyEvent {
  const modifiers = stroke.modifiers | added
  return new KeyEvent({
    name: stroke.name,
    text: modifiers & SHORTCUT || stroke.eventType === "release" ? "" : stroke.text,
    sequence,
    ctrl: (modifiers & CTRL) !== 0,
    shift: (modifiers & SHIFT) !== 0,
    meta: (modifiers & (ALT | META)) !== 0,
    option: (modifiers & ALT) !== 0,
    super: (modifiers & SUPER_OR_HYPER) !== 0,
    eventType: stroke.eventType,
    baseName: stroke.baseName,
  })
}
