const CURSOR_STYLES = ["default", "block", "underline", "line"] as const
const POINTERS = ["default", "pointer", "text", "crosshair", "move", "not-allowed"] as const

export type CursorStyle = (typeof CURSOR_STYLES)[number]
export type PointerShape = (typeof POINTERS)[number]

/** Something that a terminal stores for an app, such as a picture: the sequences that put it there and take it away. */
interface Resource {
  readonly store: string
  readonly erase: string
}

/** The settings of a terminal that outlive a frame, and so have to be undone. */
export interface Modes {
  readonly alternateScreen: boolean
  /** `drag` reports motion while a button is down, `move` always. */
  readonly mouse: "off" | "drag" | "move"
  readonly bracketedPaste: boolean
  readonly focusReports: boolean
  /** Unambiguous keys, by the kitty protocol or by modifyOtherKeys, whichever the terminal has. */
  readonly keyboard: boolean
  /** The kitty protocol with exactly these flags, in place of `keyboard`; 0 for none. */
  readonly kittyFlags: number
  readonly colorSchemeReports: boolean
  readonly autoWrap: boolean
  readonly cursorStyle: CursorStyle
  /** Has no effect on the `default` style, which is the user's own. */
  readonly cursorBlinking: boolean
  /** 0xRRGGBB, or undefined for the user's own. */
  readonly cursorColor: number | undefined
  readonly pointer: PointerShape
  /** The window's title; empty for the user's own. */
  readonly title: string
  /** The parameters of OSC 9;4, which shows progress in the taskbar; `0` for none. */
  readonly progress: string
  readonly resources: readonly Resource[]
}

/** The modes that make a terminal send more than plain keys, all off. */
export const NO_REPORTS = {
  mouse: "off",
  bracketedPaste: false,
  focusReports: false,
  keyboard: false,
  kittyFlags: 0,
  colorSchemeReports: false,
} as const satisfies Partial<Modes>

/** How a shell hands the terminal to a program, and expects it back. */
export const SHELL_MODES: Modes = {
  ...NO_REPORTS,
  alternateScreen: false,
  autoWrap: true,
  cursorStyle: "default",
  cursorBlinking: true,
  cursorColor: undefined,
  pointer: "default",
  title: "",
  progress: "0",
  resources: [],
}

/** Applies changes, and rejects values that no terminal knows. Only `cursorColor` can be set to undefined. */
export function changeModes(modes: Modes, changes: Partial<Modes>): Modes {
  const given = Object.entries(changes).filter(([name, value]) => value !== undefined || name === "cursorColor")
  const changed: Modes = { ...modes, ...Object.fromEntries(given) }
  checkChoice("cursor style", changed.cursorStyle, CURSOR_STYLES)
  checkChoice("mouse pointer", changed.pointer, POINTERS)
  return changed
}

function checkChoice(what: string, value: string, choices: readonly string[]): void {
  if (choices.includes(value)) return
  throw new RangeError(`${JSON.stringify(value)} is not a ${what}. Use one of: ${choices.join(", ")}.`)
}
