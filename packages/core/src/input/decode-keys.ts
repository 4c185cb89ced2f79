import { ALT, CAPS_LOCK, CTRL, characterStroke, isPrintable, type KeyStroke, namedStroke, SHIFT } from "./key-stroke.js"
import {
  isModifierKey,
  KITTY_KEYS,
  LETTER_KEYS,
  LINUX_KEYS,
  RXVT_ARROWS,
  SS3_KEYPAD,
  TILDE_KEYS,
} from "./key-tables.js"

/** One `;`-separated parameter, split at its colons. A part that was left out is 0 or missing. */
type Parameter = readonly number[]

const CSI_KEY = /^\x1b\[([\d:;]{0,256})([A-Za-z~$^@])$/
const SS3_KEY = /^\x1bO(?:1;)?(\d{0,3})([A-Za-z])$/
const LINUX_KEY = /^\x1b\[\[([A-E])$/
const MODIFY_OTHER_KEYS = 27
const EVENT_TYPES = [undefined, "press", "repeat", "release"] as const

/**
 * The keys that a token stands for, or nothing if it is not a key. That is one key, except for a bare modifier,
 * which gives none, and for composed text, which gives one for each code point.
 */
export function decodeKeys(token: string): KeyStroke[] | undefined {
  const prefixed = token.length > 1 && token[0] === "\x1b"
  const start = prefixed ? 1 : 0
  const code = token.codePointAt(start)!
  if (token.length === start + (code > 0xffff ? 2 : 1)) return listed(characterStroke(code, prefixed ? ALT : 0))

  const csi = CSI_KEY.exec(token)
  if (csi) return decodeCsi(csi[1]!.split(";").map(parseParameter), csi[2]!)
  const ss3 = SS3_KEY.exec(token)
  if (ss3) return listed(decodeSs3(ss3[2]!, modifierBits(Number(ss3[1]))))
  const linux = LINUX_KEY.exec(token)
  return linux ? listed(named(LINUX_KEYS[linux[1]!], 0)) : undefined
}

function decodeSs3(final: string, modifiers: number): KeyStroke | undefined {
  return named(LETTER_KEYS[final] ?? SS3_KEYPAD[final.charCodeAt(0)], modifiers) ?? named(RXVT_ARROWS[final], CTRL)
}

function decodeCsi([key = [], state = [], text = []]: Parameter[], final: string): KeyStroke[] | undefined {
  const modifiers = modifierBits(state[0])
  const eventType = EVENT_TYPES[state[1] ?? 0]
  const number = key[0] ?? 0
  let strokes: KeyStroke[] | undefined
  if (final === "u") strokes = decodeKitty(key, modifiers, text)
  else if (final === "~" && number === MODIFY_OTHER_KEYS)
    strokes = listed(text[0] ? shifted(text[0], modifiers) : undefined)
  else strokes = listed(decodeFunctional(number, modifiers, final))
  return eventType ? strokes?.map((stroke) => ({ ...stroke, eventType })) : strokes
}

function decodeFunctional(number: number, modifiers: number, final: string): KeyStroke | undefined {
  // rxvt has no modifier parameter, and changes the last byte instead.
  if (final === "~") return named(TILDE_KEYS[number], modifiers)
  if (final === "$") return named(TILDE_KEYS[number], SHIFT)
  if (final === "^") return named(TILDE_KEYS[number], CTRL)
  if (final === "@") return named(TILDE_KEYS[number], CTRL | SHIFT)
  if (number > 1) return undefined
  if (final === "Z") return named("tab", modifiers | SHIFT)
  return named(LETTER_KEYS[final], modifiers) ?? named(RXVT_ARROWS[final], SHIFT)
}

/** `CSI code : shifted code : base code ; modifiers : event ; text u` */
function decodeKitty(
  [code = 0, shiftedCode, baseCode]: Parameter,
  modifiers: number,
  text: Parameter,
): KeyStroke[] | undefined {
  if (isModifierKey(code)) return []
  const typed = text.filter(isPrintable)
  // An input method's text belongs to no single key.
  if (typed.length > 1 || (typed.length === 1 && code === 0)) return typed.map((point) => characterStroke(point, 0)!)

  const key = kittyKey(code, shiftedCode, modifiers)
  if (!key) return undefined
  const baseName = baseCode ? kittyKey(baseCode, undefined, 0)?.name : undefined
  return [
    {
      ...key,
      text: typed[0] ? String.fromCodePoint(typed[0]) : key.text,
      baseName: baseName === key.name ? undefined : baseName,
    },
  ]
}

function kittyKey(code: number, shiftedCode: number | undefined, modifiers: number): KeyStroke | undefined {
  if (code === 0) return undefined
  if (code >= 0xe000 && code <= 0xf8ff) return named(KITTY_KEYS[code], modifiers)
  if (shiftedCode && modifiers & SHIFT) return shifted(shiftedCode, modifiers)
  const key = characterStroke(code, modifiers)
  if (!key || key.text !== key.name || !(modifiers & SHIFT) === !(modifiers & CAPS_LOCK)) return key
  // The capital of ß is two letters, which no key types.
  const capital = key.text.toUpperCase()
  return capital.length === key.text.length ? { ...key, text: capital } : key
}

/** A key whose character has Shift applied already. As in legacy input, `?` does not say Shift a second time. */
function shifted(code: number, modifiers: number): KeyStroke | undefined {
  const key = characterStroke(code, modifiers)
  const isSymbol = key !== undefined && key.text === key.name && key.text === key.text.toUpperCase()
  return isSymbol ? { ...key, modifiers: key.modifiers & ~SHIFT } : key
}

function parseParameter(parameter: string): Parameter {
  return parameter.split(":").map(Number)
}

/** The parameter is one more than the bits. */
function modifierBits(parameter: number | undefined): number {
  return parameter ? parameter - 1 : 0
}

function named(name: string | undefined, modifiers: number): KeyStroke | undefined {
  return name === undefined ? undefined : namedStroke(name, modifiers)
}

function listed(stroke: KeyStroke | undefined): KeyStroke[] | undefined {
  return stroke && [stroke]
}
