import { clamp } from "../../base/clamp.js"
import { ANY_TEXT, type CommandTable } from "../../scene/tree/command-table.js"
import { type MouseEvent, WHEEL_ROWS } from "../../scene/tree/mouse-event.js"
import { countGraphemes } from "../../text/graphemes.js"

/** The index that stands for no row. */
export const NO_ROW = -1

/** A list as it is now, and the ways to change it. Its owner keeps the state, as a React component has to. */
export interface ListView {
  readonly count: number
  /** The row that the keys act on, or -1. */
  readonly cursor: number
  /** How many rows show at once. */
  readonly pageSize: number
  /** Goes around from the last row to the first, and back. */
  readonly wraps?: boolean | undefined
  /** Passes on a key that finds no row to go to, as to the form around the list. */
  readonly passesKeysOn?: boolean | undefined
  /** How far Shift with an arrow moves. Defaults to 5. */
  readonly fastStep?: number | undefined
  /** False for a row that the cursor steps over, such as a heading. */
  isEnabled?: ((index: number) => boolean) | undefined
  /** The text that typing finds a row by. Without this, typing finds nothing. */
  labelOf?: ((index: number) => string) | undefined
  /** Moves the cursor, and brings it into view. */
  moveTo(index: number): void
  /** Scrolls for the wheel. Returns whether the view moved. */
  scrollBy(rows: number): boolean
  /** Only for a list in which several rows can be selected. */
  changeSelection?: ((added: readonly number[], removed: readonly number[]) => void) | undefined
}

/** What every list does with its keys and the wheel: the cursor, type-ahead, and selecting a range. */
export class ListModel {
  readonly #view: () => ListView
  /** The range that is being selected. It holds for as long as the cursor stays at its head. */
  #range: { readonly anchor: number; readonly head: number } | undefined

  constructor(view: () => ListView) {
    this.#view = view
  }

  /** Moves by rows. A leap stops at the end, and only the next one goes around. Returns whether it took the key. */
  moveBy(rows: number): boolean {
    const view = this.#view()
    const next = this.#stepFrom(view, rows)
    const isAtEnd = next === view.cursor || next === NO_ROW
    const to = isAtEnd && view.wraps ? nearestRow(view, rows < 0 ? view.count : 0, rows < 0 ? -1 : 1) : next
    if (to === view.cursor || to === NO_ROW) return !view.passesKeysOn
    view.moveTo(to)
    return true
  }

  moveByPages(pages: number): boolean {
    return this.moveBy(pages * this.#view().pageSize)
  }

  /** Goes to the first row, or to the last. */
  moveToEnd(direction: 1 | -1): boolean {
    const view = this.#view()
    const to = nearestRow(view, direction < 0 ? 0 : view.count, direction < 0 ? 1 : -1)
    if (to === view.cursor || to === NO_ROW) return !view.passesKeysOn
    view.moveTo(to)
    return true
  }

  /** What Shift with an arrow does: it selects the next row as well, or where only one can be, it moves faster. */
  moveShifted(direction: 1 | -1): boolean {
    const view = this.#view()
    if (!view.changeSelection) return this.moveBy(direction * (view.fastStep ?? 5))
    return this.selectTo(this.#stepFrom(view, direction))
  }

  /** Selects from where the range began up to a row, and moves there. Returns false if the list has no selection. */
  selectTo(head: number): boolean {
    const view = this.#view()
    if (!view.changeSelection || head === NO_ROW) return false
    const from = view.cursor === NO_ROW ? head : view.cursor
    const anchor = this.#range?.head === from ? this.#range.anchor : from
    const isOutside = (index: number): boolean => index < Math.min(anchor, head) || index > Math.max(anchor, head)
    this.#range = { anchor, head }
    view.changeSelection(rowsBetween(view, anchor, head), rowsBetween(view, anchor, from).filter(isOutside))
    if (head !== view.cursor) view.moveTo(head)
    return true
  }

  /** Goes to the next row that begins with a text, in any case and without accents. Returns whether there is one. */
  find(text: string): boolean {
    const view = this.#view()
    const { count, cursor, labelOf } = view
    if (!labelOf || text.trim() === "") return false
    const wanted = withoutAccents(text)
    // One letter looks further on, so that pressing it again goes through its rows. More letters refine.
    const start = countGraphemes(text) === 1 ? cursor + 1 : Math.max(0, cursor)
    for (let step = 0; step < count; step++) {
      const index = (start + step) % count
      if (view.isEnabled?.(index) === false || !withoutAccents(labelOf(index).trimStart()).startsWith(wanted)) continue
      if (index !== cursor) view.moveTo(index)
      return true
    }
    return false
  }

  /** Scrolls on the wheel. At an end, it leaves the wheel to a scroll box around the list. */
  handleWheel(event: MouseEvent): void {
    const direction = event.scroll?.direction
    if (event.defaultPrevented || (direction !== "up" && direction !== "down")) return
    if (this.#view().scrollBy(direction === "up" ? -WHEEL_ROWS : WHEEL_ROWS)) event.preventDefault()
  }

  /** Where the cursor goes once the wheel has made a row the top one. It comes along, so that no key acts out of sight. */
  cursorWithin(top: number): number {
    const view = this.#view()
    const { cursor } = view
    const last = top + view.pageSize - 1
    if (cursor === NO_ROW || (cursor >= top && cursor <= last)) return cursor
    return cursor < top ? nearestRow(view, top, 1) : nearestRow(view, last, -1)
  }

  #stepFrom(view: ListView, rows: number): number {
    const from = view.cursor === NO_ROW && rows < 0 ? view.count : view.cursor
    return nearestRow(view, from + rows, rows < 0 ? -1 : 1)
  }
}

/** The keys of every list. They are named after `<select>`, and one override of a user's serves all lists. */
export const LIST_COMMANDS: CommandTable<{ readonly list: ListModel }> = {
  "select.previous": { title: "up", hint: "move", keys: ["up", "k"], run: ({ list }) => list.moveBy(-1) },
  "select.next": { title: "down", hint: "move", keys: ["down", "j"], run: ({ list }) => list.moveBy(1) },
  "select.fast-up": { title: "up faster", keys: ["shift+up"], run: ({ list }) => list.moveShifted(-1) },
  "select.fast-down": { title: "down faster", keys: ["shift+down"], run: ({ list }) => list.moveShifted(1) },
  "select.page-up": { title: "page up", keys: ["pageup"], run: ({ list }) => list.moveByPages(-1) },
  "select.page-down": { title: "page down", keys: ["pagedown"], run: ({ list }) => list.moveByPages(1) },
  "select.first": { title: "first", keys: ["home"], run: ({ list }) => list.moveToEnd(-1) },
  "select.last": { title: "last", keys: ["end"], run: ({ list }) => list.moveToEnd(1) },
  "select.find": { title: "find by typing", keys: [ANY_TEXT], run: ({ list }, input) => list.find(input?.text ?? "") },
}

/** The first enabled row from `index` on, in a direction, or failing that in the other. */
export function nearestRow(
  { count, isEnabled }: Pick<ListView, "count" | "isEnabled">,
  index: number,
  direction: 1 | -1 = 1,
): number {
  const start = clamp(index, 0, count - 1)
  for (const step of [direction, -direction]) {
    for (let at = start; at >= 0 && at < count; at += step) if (isEnabled?.(at) !== false) return at
  }
  return NO_ROW
}

/** How many rows show beyond the cursor, so that one sees what comes next, or the heading above. */
export function scrollMargin(pageSize: number): number {
  return pageSize > 2 ? 1 : 0
}

/** The top row that brings the cursor into view with the least scrolling. */
export function topShowing(
  { count, cursor, pageSize }: Pick<ListView, "count" | "cursor" | "pageSize">,
  top: number,
): number {
  const margin = scrollMargin(pageSize)
  return clamp(Math.min(cursor - margin, Math.max(top, cursor + margin + 1 - pageSize)), 0, count - pageSize)
}

function rowsBetween({ isEnabled }: ListView, a: number, b: number): number[] {
  const first = Math.min(a, b)
  return Array.from({ length: Math.abs(a - b) + 1 }, (_, row) => first + row).filter(
    (row) => isEnabled?.(row) !== false,
  )
}

function withoutAccents(text: string): string {
  return text
    .toLowerCase()
    .normalize("NFD")
    .replace(/[\u0300-\u036f]/g, "")
}
