import { type Modes, SHELL_MODES } from "./modes.js"

// Each level also sets those below it, for terminals that lack the higher ones. 1006 is the SGR encoding.
const MOUSE_MODES = { off: [], drag: [1000, 1002, 1006], move: [1000, 1002, 1003, 1006] } as const
const BLINKING_CURSORS = { block: 1, underline: 3, line: 5 } as const
// The kitty flags are 1, disambiguate, and 4, report alternate keys.
const KEYBOARD_ON = "\x1b[>5u\x1b[>4;2m"
const KEYBOARD_OFF = "\x1b[>4m\x1b[<u"

/** The bytes that take a terminal from one set of modes to another. */
export function switchModes(from: Modes, to: Modes): string {
  if (from.alternateScreen === to.alternateScreen) return switchOnScreen(from, to)
  // Terminals keep these for each screen, so they are undone on the one and set again on the other.
  const { keyboard, kittyFlags, pointer, autoWrap, cursorStyle, resources } = SHELL_MODES
  const between = { ...from, keyboard, kittyFlags, pointer, autoWrap, cursorStyle, resources }
  return switchOnScreen(from, between) + privateMode(1049, to.alternateScreen) + switchOnScreen(between, to)
}

/** Takes the terminal over from the shell, with the cursor hidden. */
export function enterModes(modes: Modes): string {
  // The attributes are reset last, since some terminals misread modifyOtherKeys as "underline, faint".
  return `${switchModes(SHELL_MODES, modes)}\x1b[0m\x1b[?25l`
}

/** Hands the terminal back, whatever attributes and cursor the last frame left. */
export function leaveModes(modes: Modes): string {
  return `${switchModes(modes, SHELL_MODES)}\x1b[0m\x1b[?25h`
}

const SETTERS: readonly ((modes: Modes) => string)[] = [
  (modes) => privateMode(7, modes.autoWrap),
  (modes) => privateMode(1004, modes.focusReports),
  (modes) => privateMode(2004, modes.bracketedPaste),
  (modes) => privateMode(2031, modes.colorSchemeReports),
  (modes) => (modes.keyboard ? KEYBOARD_ON : KEYBOARD_OFF),
  ({ kittyFlags }) => (kittyFlags ? `\x1b[>${kittyFlags}u` : "\x1b[<u"),
  setCursorStyle,
  setCursorColor,
  setPointer,
  ({ progress }) => osc(`9;4;${progress}`),
]

function switchOnScreen(from: Modes, to: Modes): string {
  const changed = SETTERS.filter((set) => set(from) !== set(to))
  return (
    switchResources(from.resources, to.resources) +
    switchMouse(from.mouse, to.mouse) +
    switchTitle(from.title, to.title) +
    changed.map((set) => set(to)).join("")
  )
}

function switchResources(from: Modes["resources"], to: Modes["resources"]): string {
  const erased = from.filter((resource) => !to.includes(resource)).map(({ erase }) => erase)
  const stored = to.filter((resource) => !from.includes(resource)).map(({ store }) => store)
  return [...erased, ...stored].join("")
}

/** Resetting any one level turns the mouse off altogether, so a change goes by way of off. */
function switchMouse(from: Modes["mouse"], to: Modes["mouse"]): string {
  if (from === to) return ""
  const off = MOUSE_MODES[from].map((mode) => privateMode(mode, false))
  const on = MOUSE_MODES[to].map((mode) => privateMode(mode, true))
  return [...off, ...on].join("")
}

/** The user's own title waits on the terminal's stack of titles. */
function switchTitle(from: string, to: string): string {
  if (from === to) return ""
  if (to === "") return "\x1b[23;2t"
  return (from === "" ? "\x1b[22;2t" : "") + osc(`2;${to.replace(/\p{Cc}/gu, "")}`)
}

function setCursorStyle({ cursorStyle, cursorBlinking }: Modes): string {
  const style = cursorStyle === "default" ? 0 : BLINKING_CURSORS[cursorStyle] + (cursorBlinking ? 0 : 1)
  return `\x1b[${style} q`
}

function setCursorColor({ cursorColor }: Modes): string {
  return osc(cursorColor === undefined ? "112" : `12;#${(cursorColor & 0xffffff).toString(16).padStart(6, "0")}`)
}

function setPointer({ pointer }: Modes): string {
  // An empty name gives back the terminal's own pointer. Where that is not understood, the arrow stays.
  return osc(`22;${pointer}`) + (pointer === "default" ? osc("22;") : "")
}

function privateMode(mode: number, on: boolean): string {
  return `\x1b[?${mode}${on ? "h" : "l"}`
}

function osc(body: string): string {
  return `\x1b]${body}\x1b\\`
}
