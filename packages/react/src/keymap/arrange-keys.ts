import { stringWidth, type ThemeMarks } from "@quoin/core"

/** Text at a place, and what a click on it does. */
export interface Piece {
  readonly x: number
  readonly y: number
  readonly text: string
  readonly role: "key" | "label" | "separator"
  readonly run?: (() => void) | undefined
}

export interface Shortcut {
  readonly key: string
  run(): void
}

/** One or more keys under one label. A click on the label does what the last does. */
export interface KeyEntry {
  readonly shortcuts: readonly Shortcut[]
  readonly label: string
}

type Part = Omit<Piece, "x" | "y">

const COLUMN_GAP = 3
const widthOf = (parts: readonly Part[]): number => parts.reduce((sum, { text }) => sum + stringWidth(text), 0)
const widest = (rows: readonly (readonly Part[])[]): number => rows.reduce((max, row) => Math.max(max, widthOf(row)), 0)

function keysOf({ shortcuts }: KeyEntry, joint: string): Part[] {
  return shortcuts.flatMap(({ key, run }, index): Part[] => [
    { text: index > 0 ? joint : "", role: "label", run },
    { text: key, role: "key", run },
  ])
}

function labelOf({ label, shortcuts }: KeyEntry): Part {
  return { text: ` ${label}`, role: "label", run: shortcuts.at(-1)?.run }
}

function inRow(parts: readonly Part[], left: number, y: number): Piece[] {
  let x = left
  return parts.map((part) => {
    const piece = { ...part, x, y }
    x += stringWidth(part.text)
    return piece
  })
}

/** The entries that fit whole on one line, and a mark if others do not. */
export function arrangeLine(entries: readonly KeyEntry[], width: number, marks: ThemeMarks): Piece[] {
  const separator: Part = { text: ` ${marks.separator} `, role: "separator" }
  const more: Part = { text: ` ${marks.pending}`, role: "label" }
  const items = entries.map((entry, index) => [
    ...(index > 0 ? [separator] : []),
    ...keysOf(entry, "/"),
    labelOf(entry),
  ])
  if (widthOf(items.flat()) <= width) return inRow(items.flat(), 0, 0)
  let room = width - widthOf([more])
  const fitting = items.filter((item) => {
    room -= widthOf(item)
    return room >= 0
  })
  return inRow([...fitting.flat(), more], 0, 0)
}

/** The entries in as many columns as fit, to be read downwards. */
export function arrangeTable(entries: readonly KeyEntry[], width: number): Piece[] {
  const cells = entries.map((entry) => ({ keys: keysOf(entry, ", "), label: labelOf(entry) }))
  const inColumns = (rows: number): { pieces: Piece[]; right: number } => {
    const pieces: Piece[] = []
    let right = -COLUMN_GAP
    for (let first = 0; first < cells.length && right <= width; first += rows) {
      const column = cells.slice(first, first + rows)
      const left = right + COLUMN_GAP
      const middle = left + widest(column.map(({ keys }) => keys))
      for (const [y, { keys, label }] of column.entries())
        pieces.push(...inRow(keys, left, y), { ...label, x: middle, y })
      right = middle + widest(column.map(({ label }) => [label]))
    }
    return { pieces, right }
  }
  for (let count = Math.min(cells.length, Math.floor(width / COLUMN_GAP)); count > 1; count--) {
    const { pieces, right } = inColumns(Math.ceil(cells.length / count))
    if (right <= width) return pieces
  }
  return inColumns(cells.length).pieces
}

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
