import { suggest } from "../base/suggest.js"
import { isPrintable } from "../input/key-stroke.js"
import { ASCII_KEYS, KITTY_KEYS, TILDE_KEYS } from "../input/key-tables.js"
import { ANY_TEXT } from "../scene/tree/command-table.js"

/** A key with the modifiers that are held. */
export interface Chord {
  readonly name: string
  readonly ctrl?: boolean | undefined
  readonly meta?: boolean | undefined
  readonly shift?: boolean | undefined
  readonly super?: boolean | undefined
}

/** The one spelling of a chord, such as `ctrl+shift+left`. Chords are equal if their spellings are. */
export function formatChord({ name, ctrl, meta, shift, super: isSuper }: Chord): string {
  // No keyboard has a line feed key: it is how Ctrl+J arrives in the legacy encoding.
  const isLinefeed = name === "linefeed"
  const modifiers = `${ctrl || isLinefeed ? "ctrl+" : ""}${meta ? "alt+" : ""}${shift ? "shift+" : ""}${isSuper ? "super+" : ""}`
  return modifiers + (isLinefeed ? "j" : name === "return" ? "enter" : name)
}

type Modifier = Exclude<keyof Chord, "name">

const MODIFIERS: Readonly<Record<string, Modifier>> = {
  ctrl: "ctrl",
  control: "ctrl",
  alt: "meta",
  meta: "meta",
  option: "meta",
  opt: "meta",
  shift: "shift",
  super: "super",
  cmd: "super",
  command: "super",
  win: "super",
}

const ALIASES: Readonly<Record<string, string>> = {
  enter: "return",
  esc: "escape",
  del: "delete",
  ins: "insert",
  pgup: "pageup",
  pgdn: "pagedown",
  pgdown: "pagedown",
  plus: "+",
  minus: "-",
  " ": "space",
}

/** Whatever the input parser can name. */
const KEY_NAMES: readonly string[] = [ASCII_KEYS, TILDE_KEYS, KITTY_KEYS].flatMap(Object.values)
/** A `+` or a `-` that follows a word, and is not itself the key. */
const SEPARATOR = /(?<=[a-z])[+-](?=.)/is

/** The name of the key İ, and the only small letter that is two code points. */
const SMALL_DOTTED_I = "i\u0307"

function fail(key: string, reason: string): never {
  throw new TypeError(`${JSON.stringify(key)} is not a key: ${reason}`)
}

function isModifier(word: string): boolean {
  return Object.hasOwn(MODIFIERS, word.toLowerCase())
}

function isCharacter(word: string): boolean {
  const code = word.codePointAt(0)
  return code !== undefined && isPrintable(code) && String.fromCodePoint(code) === word
}

function parseName(word: string, key: string): string {
  const lower = word.toLowerCase()
  if (Object.hasOwn(ALIASES, lower)) return ALIASES[lower]!
  if (isCharacter(word) || word === SMALL_DOTTED_I || KEY_NAMES.includes(lower)) return lower
  const words = [...Object.keys(ALIASES), ...KEY_NAMES].filter((name) => name.length > 1)
  const advice = suggest(word, words) || ' Write one such as "a", "enter" or "ctrl+left".'
  return fail(key, `nothing is called ${JSON.stringify(word)}.${advice}`)
}

/**
 * Reads one key, such as `ctrl+s`, `Ctrl-S`, `G` or `?`, into the terms of a `KeyEvent`. A capital means Shift only
 * where it stands alone. It throws an error that names a misspelt part.
 */
export function parseKey(key: string): Chord {
  const words = key.split(SEPARATOR)
  const written = words.pop()!
  // Some systems save an accented letter as a letter and a mark.
  const last = isCharacter(written) ? written : written.normalize()
  const chord = { name: parseName(last, key), ctrl: false, meta: false, shift: false, super: false }
  for (const word of words) {
    if (isModifier(word)) chord[MODIFIERS[word.toLowerCase()]!] = true
    else fail(key, `${JSON.stringify(word)} is not a modifier.${suggest(word, Object.keys(MODIFIERS))}`)
  }
  if (words.length === 0) chord.shift = isCharacter(last) && last !== last.toLowerCase()
  else if (chord.shift && chord.name === chord.name.toUpperCase())
    fail(key, 'what Shift makes of a symbol depends on the layout. Write the symbol itself, such as "?".')
  return chord
}

const MAX_LENGTH = 16

/** The chords of a sequence such as `g g` or `<leader> f`, each in its one spelling. */
export function parseSequence(sequence: string, leader: string): string[] {
  if (typeof sequence !== "string")
    throw new TypeError(`A key must be a text such as "ctrl+s", but got ${JSON.stringify(sequence)}.`)
  if (sequence === ANY_TEXT) return [ANY_TEXT]
  // `Ctrl + S` is one chord, and `<leader>f` is two.
  const tidy = sequence.replace(/\b([a-z]{3,7}) \+ (?=\S)/gi, joinModifier).replace(/<leader>/gi, " <leader> ")
  const keys = tidy.trim() === "" ? [sequence] : tidy.trim().split(/\s+/)
  if (keys.length > MAX_LENGTH) throw new RangeError(`A sequence has ${keys.length} keys; the limit is ${MAX_LENGTH}.`)
  return keys.map((key) => (key === "<leader>" ? leader : formatChord(parseKey(key))))
}

function joinModifier(match: string, word: string): string {
  return isModifier(word) ? `${word}+` : match
}
