import type { Size, WrapMode } from "@quoin/core"
import { decoration, filler, type Piece, type Row, widthOfRow } from "../document/row.js"
import type { Sections } from "../document/row-index.js"
import { sizeOfLine, wrapPieces } from "../document/wrap-pieces.js"
import { pathToFiletype } from "../syntax/filetypes.js"
import { type DiffLine, hunkLines, linePieces } from "./hunk-lines.js"
import { type FileHeader, NO_FILE, parsePatch } from "./parse-patch.js"

export interface DiffLayout {
  readonly diff: string
  readonly view: "unified" | "split"
  readonly filetype: string | undefined
  readonly showLineNumbers: boolean
  readonly wrapMode: WrapMode
  readonly unicode: boolean
}

type Entry = { readonly title: Piece } | { readonly line: DiffLine }

const SIGNS = { context: " ", added: "+", removed: "-" } as const
const UNBOUNDED_SPLIT_WIDTH = 160

function titleOf({ oldPath, newPath }: FileHeader, unicode: boolean): string {
  if (newPath === NO_FILE) return oldPath
  return oldPath === newPath || oldPath === NO_FILE ? newPath : `${oldPath} ${unicode ? "→" : "->"} ${newPath}`
}

/** A patch as rows. Side by side, a line shares its section with its partner. */
export class DiffSections implements Sections {
  readonly #layout: DiffLayout
  readonly #entries: Entry[] = []
  #digits = 1

  constructor(layout: DiffLayout) {
    this.#layout = layout
    const addTitle = (text: string, scope: string): number => this.#entries.push({ title: { text, scope } })
    for (const [index, part] of parsePatch(layout.diff).entries()) {
      if (part.type === "note") addTitle(part.text, "diff.note")
      else if (part.type === "file") addTitle(`${index > 0 ? "\n" : ""}${titleOf(part, layout.unicode)}`, "diff.file")
      else {
        addTitle(part.header, "diff.hunk")
        for (const line of hunkLines(part, String(index), layout.filetype ?? pathToFiletype(part.path))) {
          this.#digits = Math.max(this.#digits, String(Math.max(line.oldNumber ?? 0, line.newNumber ?? 0)).length)
          if (!(layout.view === "split" && line.kind === "added" && line.partner)) this.#entries.push({ line })
        }
      }
    }
  }

  get count(): number {
    return this.#entries.length
  }

  /** Comparing words is dear and changes no size, so it waits until a line is drawn. */
  sizeOf(section: number, width: number): Size {
    if (this.#fitsOneRow(this.#entries[section]!, width)) return { width, height: 1 }
    const rows = this.rowsOf(section, width, false)
    return { width: Number.isFinite(width) ? width : widthOfRow(rows[0]!), height: rows.length }
  }

  rowsOf(section: number, width: number, marksWords = true): Row[] {
    const entry = this.#entries[section]!
    if ("title" in entry) return wrapPieces([entry.title], width, "word")
    const { line } = entry
    const { view, wrapMode, unicode } = this.#layout
    if (view === "unified") {
      const rows = this.#side(line, [line.oldNumber, line.newNumber], width, wrapMode, marksWords)
      return rows.map((row) => [...row, filler(" ", `diff.${line.kind}`)])
    }
    const half = Math.max(1, ((Number.isFinite(width) ? width : UNBOUNDED_SPLIT_WIDTH) - 1) >> 1)
    const [old, now] = line.kind === "removed" ? [line, line.partner] : [line.kind === "added" ? undefined : line, line]
    // A column cannot scroll by itself, so it always wraps.
    const mode = wrapMode === "none" ? "char" : wrapMode
    const left = old ? this.#side(old, [old.oldNumber], half, mode, marksWords) : []
    const right = now ? this.#side(now, [now.newNumber], half, mode, marksWords) : []
    return Array.from({ length: Math.max(left.length, right.length) }, (_, row) => [
      // Only the new side is copied: two texts interleaved would be of no use.
      ...(left[row] ?? []).map((piece) => ({ ...piece, isUnselectable: true })),
      decoration(" ".repeat(Math.max(0, half - widthOfRow(left[row] ?? []))), old && `diff.${old.kind}`),
      decoration(unicode ? "│" : "|", "diff.border"),
      ...(right[row] ?? []),
      filler(" ", now ? `diff.${now.kind}` : ""),
    ])
  }

  /** Most lines plainly do: they would beside the widest gutter, and with a sign for their ending. */
  #fitsOneRow(entry: Entry, width: number): boolean {
    if ("title" in entry || !Number.isFinite(width)) return false
    const room = (this.#layout.view === "split" ? (width - 1) >> 1 : width) - 2 * (this.#digits + 1) - 3
    const fits = (line: DiffLine | undefined): boolean =>
      !line || (!line.lacksNewline && sizeOfLine(line.text, room, "none").width <= room)
    return fits(entry.line) && fits(entry.line.partner)
  }

  #side(
    line: DiffLine,
    numbers: readonly (number | undefined)[],
    width: number,
    mode: WrapMode,
    marksWords: boolean,
  ): Row[] {
    const scope = `diff.${line.kind}`
    const labels = this.#layout.showLineNumbers
      ? numbers.map((number) => `${String(number ?? "").padStart(this.#digits)} `)
      : []
    const gutter = [
      decoration(labels.join(""), `${scope} diff.note`),
      decoration(`${SIGNS[line.kind]} `, `${scope} ${scope}.sign`),
    ]
    const indent = decoration(" ".repeat(widthOfRow(gutter)), scope)
    const room = width - widthOfRow(gutter)
    const rows = wrapPieces(linePieces(line, marksWords), room, mode)
    if (line.lacksNewline) {
      const note = wrapPieces([{ text: "No newline at end of file", scope: "diff.note" }], room, mode)
      rows.push(...note.map((row) => row.map((piece) => ({ ...piece, isUnselectable: true }))))
    }
    return rows.map((row, index) => [...(index === 0 ? gutter : [indent]), ...row])
  }
}
