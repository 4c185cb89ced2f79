import type { KeyEvent } from "../input/key-event.js"
import { formatChord } from "./chord.js"

/**
 * Control bytes that more than one key sends, with the keys that Ctrl is held with. Tab, Enter and Escape are left
 * out on purpose: a binding for Ctrl+M must not run on Enter.
 */
const SHARED_BYTES: ReadonlyMap<number, readonly string[]> = new Map([
  [0x00, ["@"]],
  [0x08, ["h"]],
  [0x1f, ["/", "-"]],
])
const LAST_ASCII = 0x7f

/** The chords that a key event may stand for, the likeliest first. */
export function readingsOf(key: KeyEvent): string[] {
  const { name, text, sequence, baseName } = key
  // Where the terminal names the unshifted key, the symbol that it types is what bindings go by.
  const isShiftedSymbol = key.shift && text > " " && text.toLowerCase() !== name
  const readings = [formatChord(isShiftedSymbol ? { name: text } : key)]
  // On a Latin layout the letter counts and not its place, or else Ctrl+A on AZERTY would also be Ctrl+Q.
  if (baseName && name.charCodeAt(0) > LAST_ASCII) readings.push(formatChord({ ...key, name: baseName }))
  const twins = SHARED_BYTES.get(sequence.charCodeAt(sequence.length - 1))
  if (twins) for (const twin of twins) readings.push(formatChord({ name: twin, ctrl: true, meta: key.meta }))
  return readings
}
