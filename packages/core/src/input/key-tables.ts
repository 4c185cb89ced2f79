/** Keys by a number or a letter. A value of one character is a key that types it. */
export type KeyTable = Readonly<Record<string | number, string>>

/** The keys that ASCII has a code for, and that are not named by a character. */
export const ASCII_KEYS: KeyTable = {
  8: "backspace",
  9: "tab",
  10: "linefeed",
  13: "return",
  27: "escape",
  32: "space",
  127: "backspace",
}

/** The last byte of `CSI 1 ; modifiers letter` and of `SS3 letter`. */
export const LETTER_KEYS: KeyTable = {
  A: "up",
  B: "down",
  C: "right",
  D: "left",
  E: "clear",
  F: "end",
  G: "clear",
  H: "home",
  P: "f1",
  Q: "f2",
  R: "f3",
  S: "f4",
}

/** The number in `CSI number ; modifiers ~`. */
export const TILDE_KEYS: KeyTable = {
  1: "home",
  2: "insert",
  3: "delete",
  4: "end",
  5: "pageup",
  6: "pagedown",
  7: "home",
  8: "end",
  ...functionKeys(11, 1, 5),
  ...functionKeys(17, 6, 10),
  ...functionKeys(23, 11, 14),
  ...functionKeys(28, 15, 16),
  ...functionKeys(31, 17, 20),
  57427: "clear",
}

/** The Linux console's `CSI [ letter`. */
export const LINUX_KEYS: KeyTable = { A: "f1", B: "f2", C: "f3", D: "f4", E: "f5" }

/** rxvt's arrows: with Shift after CSI, with Ctrl after SS3. */
export const RXVT_ARROWS: KeyTable = { a: "up", b: "down", c: "right", d: "left" }

/** The keypad in application mode, by the code of the byte after SS3. */
export const SS3_KEYPAD: KeyTable = { 73: "tab", 77: "return", 88: "=", ...consecutive(106, [..."*+,-./0123456789"]) }

/** The kitty protocol's keys, in the Private Use Area. The keypad has the names of its plain twins. */
export const KITTY_KEYS: KeyTable = {
  ...consecutive(57361, ["printscreen", "pause", "menu"]),
  ...functionKeys(57376, 13, 35),
  ...consecutive(57399, [..."0123456789./*-+", "return", "=", ","]),
  ...consecutive(57417, [
    "left",
    "right",
    "up",
    "down",
    "pageup",
    "pagedown",
    "home",
    "end",
    "insert",
    "delete",
    "clear",
  ]),
  ...consecutive(57428, ["mediaplay", "mediapause", "mediaplaypause", "mediareverse", "mediastop", "mediafastforward"]),
  ...consecutive(57434, ["mediarewind", "medianext", "mediaprevious", "mediarecord", "volumedown", "volumeup", "mute"]),
}

/** Whether a kitty code is a lock key or a modifier on its own. */
export function isModifierKey(code: number): boolean {
  return (code >= 57358 && code <= 57360) || (code >= 57441 && code <= 57454)
}

function consecutive(firstCode: number, names: string[]): KeyTable {
  return Object.fromEntries(names.map((name, index) => [firstCode + index, name]))
}

function functionKeys(firstCode: number, from: number, to: number): KeyTable {
  const names = Array.from({ length: to - from + 1 }, (_, index) => `f${from + index}`)
  return consecutive(firstCode, names)
}
