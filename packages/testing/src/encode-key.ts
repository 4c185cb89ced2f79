import { parseKey } from "@quoin/core"

/** Keys that are sent as `CSI 1 ; modifiers letter`. */
const LETTER_KEYS: Readonly<Record<string, string>> = { up: "A", down: "B", right: "C", left: "D", home: "H", end: "F" }
/** Keys that are sent as `CSI number ; modifiers ~`. */
const TILDE_KEYS: Readonly<Record<string, number>> = {
  insert: 2,
  delete: 3,
  pageup: 5,
  pagedown: 6,
  f1: 11,
  f2: 12,
  f3: 13,
  f4: 14,
  f5: 15,
  f6: 17,
  f7: 18,
  f8: 19,
  f9: 20,
  f10: 21,
  f11: 23,
  f12: 24,
}
const CHARACTER_KEYS: Readonly<Record<string, string>> = {
  return: "\r",
  linefeed: "\n",
  tab: "\t",
  space: " ",
  backspace: "\x7f",
  escape: "\x1b",
}

/** The bytes of a key such as `a`, `ctrl+s` or `shift+tab`, from a terminal that has the kitty protocol on. */
export function encodeKey(key: string): string {
  const { name, ctrl, meta, shift, super: isSuper } = parseKey(key)
  const bits = (shift ? 1 : 0) | (meta ? 2 : 0) | (ctrl ? 4 : 0) | (isSuper ? 8 : 0)
  const modifiers = bits ? `;${bits + 1}` : ""
  if (LETTER_KEYS[name]) return `\x1b[${bits ? 1 : ""}${modifiers}${LETTER_KEYS[name]}`
  if (TILDE_KEYS[name]) return `\x1b[${TILDE_KEYS[name]}${modifiers}~`
  const char = CHARACTER_KEYS[name] ?? name
  if ([...char].length > 1) throw new TypeError(`press() has no bytes for ${JSON.stringify(key)}. Give them to send().`)
  // A capital arrives as text.
  if (bits === 1 && /^\p{Lu}$/u.test(char.toUpperCase())) return char.toUpperCase()
  return bits || name === "escape" ? `\x1b[${char.codePointAt(0)}${modifiers}u` : char
}
