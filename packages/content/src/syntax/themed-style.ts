import type { Capabilities, Theme } from "@quoin/core"
import { SyntaxStyle } from "./syntax-style.js"

/** What content needs beyond the theme's colours. */
interface Extras {
  readonly blue: string
  readonly teal: string
  readonly panel?: string
  readonly added?: string
  readonly addedWord?: string
  readonly removed?: string
  readonly removedWord?: string
}

const EXTRAS: Readonly<Record<"dark" | "light" | "palette", Extras>> = {
  dark: {
    blue: "#7cb7ff",
    teal: "#5ed4d4",
    panel: "#262833",
    added: "#16301f",
    addedWord: "#1f5433",
    removed: "#3a1c23",
    removedWord: "#6b2634",
  },
  light: {
    blue: "#1d4ed8",
    teal: "#0e7490",
    panel: "#f2f1f7",
    added: "#e3f8e8",
    addedWord: "#b0ecc0",
    removed: "#fdebed",
    removedWord: "#f9c2ca",
  },
  // Nothing is known to read on an unknown background but the user's own colours, and those only as ink.
  palette: { blue: "ansi-blue", teal: "ansi-cyan" },
}

/** The looks that go with a theme. */
export function themedStyle({ mode, colors }: Theme, { colorDepth }: Capabilities): SyntaxStyle {
  const hasTints = mode !== null && (colorDepth === "truecolor" || colorDepth === "256")
  const { blue, teal, panel, added, addedWord, removed, removedWord } = EXTRAS[hasTints ? mode : "palette"]
  const { text, accent, muted, success, warning, error, border } = colors
  // At 256 colours, pale tints may all come out as the same grey.
  const changedWord = { bold: true, underline: !hasTints || colorDepth === "256" }
  return SyntaxStyle.fromStyles({
    default: { fg: text },
    keyword: { fg: accent },
    string: { fg: success },
    "string.special.key": { fg: blue },
    escape: { fg: teal },
    comment: { fg: muted, italic: true },
    function: { fg: blue },
    type: { fg: teal },
    constructor: { fg: teal } as const,
    tag: { fg: blue },
    attribute: { fg: warning },
    number: { fg: warning },
    boolean: { fg: warning },
    constant: { fg: warning },
    "variable.builtin": { fg: error },
    operator: { fg: muted },
    "punctuation.special": { fg: accent },
    "markup.heading": { fg: accent, bold: true },
    "markup.heading.1": { fg: accent, bold: true, underline: true },
    "markup.strong": { bold: true },
    "markup.italic": { italic: true },
    "markup.strikethrough": { strikethrough: true },
    "markup.raw": { fg: teal, bg: panel },
    "markup.raw.block": { bg: panel },
    "markup.link": { fg: blue, underline: true },
    "markup.link.url": { fg: muted },
    "markup.list": { fg: accent },
    "markup.list.checked": { fg: success },
    "markup.list.unchecked": { fg: muted },
    "markup.quote": { italic: true },
    "markup.alert": { fg: blue, bold: true },
    "markup.alert.tip": { fg: success, bold: true },
    "markup.alert.important": { fg: accent, bold: true },
    "markup.alert.warning": { fg: warning, bold: true },
    "markup.alert.caution": { fg: error, bold: true },
    "markup.marker": { fg: muted },
    "markup.border": { fg: border },
    "diff.file": { fg: accent, bold: true },
    "diff.hunk": { fg: teal },
    "diff.note": { fg: muted },
    "diff.border": { fg: border },
    "diff.added": hasTints ? { bg: added } : { fg: success },
    "diff.added.word": { ...changedWord, bg: addedWord },
    "diff.added.sign": { fg: success, bold: true },
    "diff.removed": hasTints ? { bg: removed } : { fg: error },
    "diff.removed.word": { ...changedWord, bg: removedWord },
    "diff.removed.sign": { fg: error, bold: true },
  })
}
