import type { BorderStyle } from "../cells/border.js"
import type { Capabilities } from "../cells/capabilities.js"
import type { ColorInput } from "../color/parse-color.js"

export type ThemeMode = "dark" | "light"

export interface ThemeColors {
  readonly text: ColorInput
  /** Descriptions, placeholders and help. */
  readonly muted: ColorInput
  /** Whatever has the focus, and the main action. */
  readonly accent: ColorInput
  /** Text on the accent colour. */
  readonly onAccent: ColorInput
  readonly success: ColorInput
  readonly warning: ColorInput
  readonly error: ColorInput
  /** Lines and tracks. */
  readonly border: ColorInput
  /** Behind pop-ups and dialogs. It must be opaque. */
  readonly surface: ColorInput
  /** Behind a button at rest, and behind the highlighted row of a list. */
  readonly highlight: ColorInput
}

/** The glyphs that tell states apart, with or without colour. */
export interface ThemeMarks {
  /** Before the highlighted option, and before text that can be typed. */
  readonly pointer: string
  /** Beside the field that has the focus. */
  readonly focusBar: string
  readonly checked: string
  readonly unchecked: string
  readonly radioOn: string
  readonly radioOff: string
  readonly success: string
  readonly warning: string
  readonly error: string
  readonly pending: string
  readonly required: string
  /** What a password shows for each grapheme. */
  readonly secret: string
  /** Between the items of a line, as in help. */
  readonly separator: string
  readonly up: string
  readonly down: string
  readonly left: string
  readonly right: string
  /** The two parts of a slider or a progress bar, and the handle between them. */
  readonly filled: string
  readonly track: string
  readonly handle: string
  /** Before a section or a branch. */
  readonly collapsed: string
  readonly expanded: string
  /** The frames of a spinner, a character each. */
  readonly spinner: string
  /** A cell of a chart as it fills from the bottom, and from the left. The last character is a full cell. */
  readonly columnSteps: string
  readonly barSteps: string
}

export interface Theme {
  /** The terminal's colour scheme, or null if it has not told. */
  readonly mode: ThemeMode | null
  readonly colors: ThemeColors
  readonly marks: ThemeMarks
  readonly borderStyle: BorderStyle
}

const DARK: ThemeColors = {
  text: "default",
  muted: "#8b90a0",
  accent: "#a78bfa",
  onAccent: "#17131f",
  success: "#4ade80",
  warning: "#fbbf24",
  error: "#fb7185",
  border: "#565b6b",
  surface: "default",
  highlight: "#343744",
}

const LIGHT: ThemeColors = {
  text: "default",
  muted: "#666b7a",
  accent: "#6d28d9",
  onAccent: "#ffffff",
  success: "#15803d",
  warning: "#a16207",
  error: "#be123c",
  border: "#aeb2c0",
  surface: "default",
  highlight: "#e6e4f0",
}

/** For a background that is not known, or few colours: the user's own palette, which was chosen to read on it. */
const PALETTE: ThemeColors = {
  text: "default",
  muted: "ansi-bright-black",
  accent: "ansi-magenta",
  onAccent: "ansi-bright-white",
  success: "ansi-green",
  warning: "ansi-yellow",
  error: "ansi-red",
  border: "ansi-bright-black",
  surface: "default",
  highlight: "transparent",
}

const UNICODE_MARKS: ThemeMarks = {
  pointer: "›",
  focusBar: "┃",
  checked: "[✓]",
  unchecked: "[ ]",
  radioOn: "●",
  radioOff: "○",
  success: "✓",
  warning: "!",
  error: "✗",
  pending: "…",
  required: "*",
  secret: "•",
  separator: "·",
  up: "↑",
  down: "↓",
  left: "←",
  right: "→",
  filled: "━",
  track: "─",
  handle: "●",
  collapsed: "▸",
  expanded: "▾",
  spinner: "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏",
  columnSteps: "▁▂▃▄▅▆▇█",
  barSteps: "▏▎▍▌▋▊▉█",
}

const ASCII_MARKS: ThemeMarks = {
  pointer: ">",
  focusBar: "|",
  checked: "[x]",
  unchecked: "[ ]",
  radioOn: "(*)",
  radioOff: "( )",
  success: "+",
  warning: "!",
  error: "x",
  pending: "...",
  required: "*",
  secret: "*",
  separator: "-",
  up: "^",
  down: "v",
  left: "<",
  right: ">",
  filled: "=",
  track: "-",
  handle: "O",
  collapsed: "+",
  expanded: "-",
  spinner: "|/-\\",
  columnSteps: "_.:#",
  barSteps: "#",
}

export function defaultTheme(mode: ThemeMode | null, { colorDepth, unicode }: Capabilities): Theme {
  const colors = mode === null || colorDepth === "16" ? PALETTE : mode === "dark" ? DARK : LIGHT
  return { mode, colors, marks: unicode ? UNICODE_MARKS : ASCII_MARKS, borderStyle: unicode ? "rounded" : "ascii" }
}

/** The tokens that an app changes. */
export interface ThemeOverrides {
  readonly colors?: Partial<ThemeColors>
  readonly marks?: Partial<ThemeMarks>
  readonly borderStyle?: BorderStyle
}

/** The tokens to change, or a function that picks them from the theme around, as by its `mode`. */
export type ThemeInput = ThemeOverrides | ((outer: Theme) => ThemeOverrides)

/** A theme, and which of its tokens the app has set. */
export interface ResolvedTheme {
  readonly theme: Theme
  readonly overrides: ThemeOverrides & Required<Pick<ThemeOverrides, "colors" | "marks">>
}

/** Lays an app's tokens over a theme. A token that is undefined changes nothing. */
export function overrideTheme(outer: ResolvedTheme, input: ThemeInput): ResolvedTheme {
  const given = typeof input === "function" ? input(outer.theme) : input
  const overrides = {
    colors: { ...outer.overrides.colors, ...definedOf(given.colors) },
    marks: { ...outer.overrides.marks, ...definedOf(given.marks) },
    borderStyle: given.borderStyle ?? outer.overrides.borderStyle,
  }
  const { mode, colors, marks, borderStyle } = outer.theme
  const theme = {
    mode,
    colors: { ...colors, ...overrides.colors },
    marks: { ...marks, ...overrides.marks },
    borderStyle: overrides.borderStyle ?? borderStyle,
  }
  return { theme, overrides }
}

function definedOf<Tokens extends object>(tokens: Tokens | undefined): Partial<Tokens> {
  return Object.fromEntries(Object.entries(tokens ?? {}).filter(([, value]) => value !== undefined)) as Partial<Tokens>
}

/** Whether two themes have the same tokens, and have had the same ones set. */
export function isSameTheme(a: ResolvedTheme, b: ResolvedTheme): boolean {
  return a === b || JSON.stringify(a) === JSON.stringify(b)
}
