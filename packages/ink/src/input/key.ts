import type { KeyEvent } from "@quoin/core"
import { kittyModifiers } from "./kitty.js"

/** Which special key was pressed, and with which modifiers. The last five need the kitty protocol. */
export interface Key {
  upArrow: boolean
  downArrow: boolean
  leftArrow: boolean
  rightArrow: boolean
  pageDown: boolean
  pageUp: boolean
  home: boolean
  end: boolean
  return: boolean
  escape: boolean
  ctrl: boolean
  shift: boolean
  tab: boolean
  backspace: boolean
  delete: boolean
  meta: boolean
  super: boolean
  hyper: boolean
  capsLock: boolean
  numLock: boolean
  eventType?: "press" | "repeat" | "release" | undefined
}

/** A key with nothing set but what is given. */
function keyWith(set: Partial<Key>): Key {
  return {
    upArrow: false,
    downArrow: false,
    leftArrow: false,
    rightArrow: false,
    pageDown: false,
    pageUp: false,
    home: false,
    end: false,
    return: false,
    escape: false,
    ctrl: false,
    shift: false,
    tab: false,
    backspace: false,
    delete: false,
    meta: false,
    super: false,
    hyper: false,
    capsLock: false,
    numLock: false,
    ...set,
  }
}

/** The arguments of a `useInput` handler. */
export type Keystroke = [input: string, key: Key]

const FLAG_OF_NAME: Readonly<Record<string, keyof Key>> = {
  up: "upArrow",
  down: "downArrow",
  left: "leftArrow",
  right: "rightArrow",
  pageup: "pageUp",
  pagedown: "pageDown",
  home: "home",
  end: "end",
  return: "return",
  escape: "escape",
  tab: "tab",
  backspace: "backspace",
  delete: "delete",
}
const FLAG_OF_BYTE: Readonly<Record<string, keyof Key>> = {
  "\r": "return",
  "\t": "tab",
  "\x1b": "escape",
  "\x7f": "backspace",
  "\b": "backspace",
}
/** A sequence with the parameters of the kitty protocol: its modifiers and its text. */
const WITH_PARAMETERS = /^\x1b\[\d[\d:]*(?:;(\d*)[\d:]*(?:;([\d:]+))?)?[~A-Za-z]$/

/** Text that came in one piece. Only a single character counts as a key. */
export function readText(text: string, meta = false): Keystroke {
  if (text.length > 1 || text === "\n") return [text, keyWith({ meta })]
  const flag = FLAG_OF_BYTE[text]
  if (flag) return [flag === "return" ? text : "", keyWith({ [flag]: true, meta })]
  if (text >= " ") return [text, keyWith({ shift: text >= "A" && text <= "Z", meta })]
  const letter = text === "\0" ? " " : String.fromCharCode(text.charCodeAt(0) | 0x40).toLowerCase()
  return [letter, keyWith({ ctrl: true, meta })]
}

export function readKey(event: KeyEvent): Keystroke {
  const { sequence, name, ctrl, shift, meta } = event
  if (sequence.length === 1 || sequence[0] !== "\x1b") return readText(sequence)
  if ([...sequence].length === 2) return readText(sequence.slice(1), true)

  const flag = FLAG_OF_NAME[name]
  const key = keyWith({ ctrl, shift, meta, ...(flag && { [flag]: true }) })
  const [matched, modifiers, text] = WITH_PARAMETERS.exec(sequence) ?? []
  if (matched) {
    const bits = Math.max(0, Number(modifiers ?? 1) - 1)
    for (const lock of ["super", "hyper", "capsLock", "numLock"] as const)
      key[lock] = (bits & kittyModifiers[lock]) !== 0
    key.eventType = event.eventType
  }
  const unshifted = name === "return" ? "\r" : name === "space" ? " " : [...name].length === 1 ? name : ""
  return [(text && event.text) || unshifted, key]
}
