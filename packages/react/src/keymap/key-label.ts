import type { ThemeMarks } from "@quoin/core"

const SHORT_NAMES: ReadonlyMap<string, string> = new Map([
  ["escape", "esc"],
  ["pageup", "pgup"],
  ["pagedown", "pgdn"],
  ["delete", "del"],
])
const ARROW = /\b(?:up|down|left|right)\b/g
const NOT_ASCII = /[^ -~]/

/** A key or a sequence as help shows it: `shift+g` as `G`, `ctrl+up` as `ctrl+↑`. */
export function keyLabel(sequence: string, marks: ThemeMarks): string {
  // An arrow's stand-in, such as `v`, would read as the key of that name.
  const arrow = (name: string): string => (NOT_ASCII.test(marks[name as "up"]) ? marks[name as "up"] : name)
  return sequence
    .replace(/(?<=^| )shift\+(\p{L})(?= |$)/gu, (_, letter: string) => letter.toUpperCase())
    .replace(/[a-z]{6,}/g, (name) => SHORT_NAMES.get(name) ?? name)
    .replace(ARROW, arrow)
}
