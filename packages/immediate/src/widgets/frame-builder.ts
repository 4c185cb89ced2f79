import type { Dimension, LayoutStyle } from "@quoin/core"
import { close, type Directive } from "../frames/directives.js"

/** A width in cells or per cent, `auto` to fit, or `grow` for a share of the rest. */
export type ColumnWidth = Dimension | "grow"

/** The directives of one frame as its widgets are called, with the stack of ids. */
export class FrameBuilder {
  readonly directives: Directive[] = []
  /** Windows and pop-ups, which lie above the rest wherever they were called. */
  readonly overlays: Directive[] = []
  #target = this.directives
  #scope: readonly (string | number)[] = []
  /** The widths that the next widgets of the present row take. */
  #widths: ColumnWidth[] | undefined
  readonly #taken = new Set<string>()

  /** The id of a label, within the present scope. */
  idOf(kind: string, label: string): string {
    return JSON.stringify([...this.#scope, kind, label])
  }

  /** The same, for a widget that is drawn now. */
  claim(kind: string, label: string): string {
    const id = this.idOf(kind, label)
    if (this.#taken.has(id)) {
      const place = this.#scope.length > 0 ? ` in ${this.#scope.join(" > ")}` : ""
      throw new Error(`${kind}(${JSON.stringify(label)}) is called twice${place}. Tell them apart with withId().`)
    }
    this.#taken.add(id)
    return id
  }

  withId<Result>(key: string | number, body: () => Result): Result {
    const outer = this.#scope
    this.#scope = [...outer, key]
    try {
      return body()
    } finally {
      this.#scope = outer
    }
  }

  /** The layout of the next widget: that of its column, if it is in a row. */
  nextCell(): LayoutStyle {
    if (!this.#widths) return {}
    const width = this.#widths.shift() ?? "auto"
    return width === "grow" ? { flexGrow: 1, flexBasis: 0 } : { width }
  }

  add(...directives: Directive[]): void {
    this.#target.push(...directives)
  }

  /** Puts what `body` draws into an element: in a column, or with `widths` in a row. */
  nest(start: Directive, body: () => void, widths?: readonly ColumnWidth[]): void {
    const outer = this.#widths
    this.add(start)
    this.#widths = widths && [...widths]
    body()
    this.#widths = outer
    this.add(close())
  }

  /** The same, for an element that stands outside whatever is being drawn. */
  overlay(start: Directive, body: () => void): void {
    const outer = this.#target
    const own: Directive[] = []
    this.#target = own
    this.nest(start, body)
    this.#target = outer
    for (const directive of own) this.overlays.push(directive)
  }
}
