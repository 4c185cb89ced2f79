import { formatChord } from "./chord.js"
import { isModifier, parseKey } from "./parse-key.js"

const MAX_LENGTH = 16

/** The chords of a sequence such as `g g` or `<leader> f`, each in its one spelling. */
export function parseSequence(sequence: string, leader: string): string[] {
  if (typeof sequence !== "string")
    throw new TypeError(`A key must be a text such as "ctrl+s", but got ${JSON.stringify(sequence)}.`)
  // `Ctrl + S` is one chord, and `<leader>f` is two.
  const tidy = sequence.replace(/\b([a-z]{3,7}) \+ (?=\S)/gi, joinModifier).replace(/<leader>/gi, " <leader> ")
  const keys = tidy.trim() === "" ? [sequence] : tidy.trim().split(/\s+/)
  if (keys.length > MAX_LENGTH) throw new RangeError(`A sequence has ${keys.length} keys; the limit is ${MAX_LENGTH}.`)
  return keys.map((key) => (key === "<leader>" ? leader : formatChord(parseKey(key))))
}

function joinModifier(match: string, word: string): string {
  return isModifier(word) ? `${word}+` : match
}
