import type { Size } from "@quoin/core"
import { firstIndex } from "@quoin/core/widget"
import { BoundedCache } from "../bounded-cache.js"
import { type Row, textOfRow, widthOfRow } from "./row.js"

/** A document as parts that are laid out each by itself: lines of code, or blocks of Markdown. */
export interface Sections {
  readonly count: number
  rowsOf(section: number, width: number): readonly Row[]
  /** A quicker way to the size of those rows. */
  sizeOf?(section: number, width: number): Size
}

/** A place in a document that holds at any width. */
interface Place {
  readonly section: number
  readonly offset: number
  /** How many rows without text begin there too, before it. */
  readonly skipped?: number
}

const MAX_KEPT_SECTIONS = 512

/** A document at one width. It finds a row by search, and keeps all that it knows of the sections before a change. */
export class RowIndex {
  readonly #sections: Sections
  readonly #width: number
  readonly #rows = new BoundedCache<number, readonly Row[]>(MAX_KEPT_SECTIONS)
  // Running totals: each has an entry for the start of every section that has been counted, and one for the end.
  readonly #tops = [0]
  readonly #widest = [0]
  readonly #offsets = [0]
  #text = ""

  constructor(sections: Sections, width: number) {
    this.#sections = sections
    this.#width = width
  }

  get size(): Size {
    for (let section = this.#tops.length - 1; section < this.#sections.count; section++) {
      const { width, height } = this.#sections.sizeOf?.(section, this.#width) ?? this.#measure(section)
      this.#tops.push(this.#tops[section]! + height)
      this.#widest.push(Math.max(this.#widest[section]!, width))
    }
    return { width: this.#widest.at(-1)!, height: this.#tops.at(-1)! }
  }

  /** All that a selection could copy. */
  get text(): string {
    this.#readUpTo(this.#sections.count)
    return this.#text.endsWith("\n") ? this.#text.slice(0, -1) : this.#text
  }

  /** Forgets a section and all after it. */
  forgetFrom(section: number): void {
    for (const totals of [this.#tops, this.#widest, this.#offsets]) totals.length = Math.min(totals.length, section + 1)
    this.#text = this.#text.slice(0, this.#offsets.at(-1))
    this.#rows.clear((kept) => kept >= section)
  }

  /** The section of a row, which must exist, and which of that section's rows it is. */
  locate(row: number): { section: number; within: number } {
    const section = firstIndex(this.#tops.length, (index) => this.#tops[index]! > row) - 1
    return { section, within: row - this.#tops[section]! }
  }

  rowAt(row: number): Row {
    const { section, within } = this.locate(row)
    return this.#rowsOf(section)[within]!
  }

  /** Where a row begins in {@link text}. */
  offsetOf(row: number): number {
    const { section, within } = this.locate(row)
    this.#readUpTo(section)
    return this.#offsets[section]! + textOfRow(this.#rowsOf(section).slice(0, within).flat()).length
  }

  rowOfOffset(offset: number): number {
    this.#readUpTo(this.#sections.count)
    const section = firstIndex(this.#sections.count, (index) => this.#offsets[index]! > offset) - 1
    return this.rowOf({ section, offset: offset - (this.#offsets[section] ?? 0) })
  }

  /** Where a row, which must exist, begins. Unlike {@link offsetOf}, this reads only its own section. */
  placeOf(row: number): Place {
    const { section, within } = this.locate(row)
    const rows = this.#rowsOf(section)
    const offset = textOfRow(rows.slice(0, within).flat()).length
    // Rows without text, such as a table's rules, all begin at the same offset.
    let skipped = 0
    while (within - skipped > 0 && textOfRow(rows[within - skipped - 1]!) === "") skipped++
    return { section, offset, skipped }
  }

  rowOf({ section, offset, skipped }: Place): number {
    const { height } = this.size
    if (section < 0 || section >= this.#sections.count) return section < 0 ? 0 : height - 1
    const rows = this.#rowsOf(section)
    let within = 0
    for (let end = 0; within < rows.length - 1; within++) {
      if (skipped !== undefined && end === offset)
        return this.#tops[section]! + Math.min(within + skipped, rows.length - 1)
      end += textOfRow(rows[within]!).length
      if (end > offset) break
    }
    return this.#tops[section]! + within
  }

  #rowsOf(section: number): readonly Row[] {
    return this.#rows.get(section, () => this.#sections.rowsOf(section, this.#width))
  }

  #measure(section: number): Size {
    const rows = this.#rowsOf(section)
    const needs = (row: Row): number =>
      Number.isFinite(this.#width) && row.some(({ fills }) => fills) ? this.#width : widthOfRow(row)
    return { width: rows.reduce((widest, row) => Math.max(widest, needs(row)), 0), height: rows.length }
  }

  #readUpTo(end: number): void {
    for (let section = this.#offsets.length - 1; section < end; section++) {
      for (const row of this.#sections.rowsOf(section, this.#width)) this.#text += textOfRow(row)
      this.#offsets.push(this.#text.length)
    }
  }
}
