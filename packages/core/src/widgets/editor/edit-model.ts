import { dropControls } from "../../text/controls.js"
import { countGraphemes, graphemeEnd, graphemeStart, lengthOfGraphemes } from "../../text/graphemes.js"
import { type EditorMark, marksAfterEdit, NO_MARKS, offsetOutside, shiftMarks } from "./marks.js"
import type { Motion } from "./motions.js"
import { comparePositions, DOCUMENT_START, type Position, TextDocument } from "./text-document.js"

/** A replacement that undoes another. */
interface Reversal {
  readonly from: Position
  to: Position
  readonly text: string
  readonly caret: Position
  readonly marks: readonly EditorMark[]
}

const MAX_UNDO_STEPS = 1000

/** Text with a caret, a selection and a history. It knows nothing of how it is shown. */
export class EditModel {
  readonly document = new TextDocument()
  caret: Position = DOCUMENT_START
  /** The other end of the selection. */
  anchor: Position = DOCUMENT_START
  /** The most graphemes that editing may lead to. */
  maxLength = Number.POSITIVE_INFINITY
  /** Counts the changes to the text. */
  revision = 0
  /** In order. The list is replaced and never changed, so that an undo step can hold on to it. */
  marks: readonly EditorMark[] = NO_MARKS
  readonly #multiline: boolean
  #undoSteps: Reversal[] = []
  #redoSteps: Reversal[] = []
  /** Whether the last undo step is a word that is still being typed. */
  #isTyping = false
  #killed = { text: "", marks: NO_MARKS }

  constructor(multiline: boolean) {
    this.#multiline = multiline
  }

  get hasSelection(): boolean {
    return comparePositions(this.anchor, this.caret) !== 0
  }

  get selection(): [from: Position, to: Position] {
    return comparePositions(this.anchor, this.caret) < 0 ? [this.anchor, this.caret] : [this.caret, this.anchor]
  }

  /** Replaces all text and forgets the history. The caret keeps its distance from the end, as befits reformatting. */
  reset(input: string): void {
    const { document } = this
    const text = this.#clean(input)
    if (text === document.text) return
    const fromEnd = document.text.length - document.offsetOf(this.caret)
    document.replace(DOCUMENT_START, document.end, text)
    this.revision++
    this.marks = NO_MARKS
    this.#undoSteps = []
    this.#redoSteps = []
    this.moveTo(document.positionAt(text.length - fromEnd))
  }

  /** Puts the caret at a position, or just after it if that lies inside a grapheme. It passes over a mark. */
  moveTo(position: Position, extend = false): void {
    const { line, offset } = this.#pastMark(position, this.caret)
    const text = this.document.line(line)
    this.caret = {
      line,
      offset: offset > 0 && offset < text.length ? graphemeEnd(text, graphemeStart(text, offset)) : offset,
    }
    if (!extend) this.anchor = this.caret
    this.#isTyping = false
  }

  move(motion: Motion, extend = false): void {
    this.moveTo(motion(this.document, this.caret), extend)
  }

  /** Replaces the selection. Letters that are `typed` one after another are undone as one word. */
  insert(input: string, typed = false): void {
    const [from, to] = this.selection
    const text = this.#fit(this.#clean(input), from, to)
    if (text === "") return
    // The caret may have passed over marks that joined the last letter, and those were not typed with it.
    const continuesWord =
      typed && this.#isTyping && text !== " " && comparePositions(from, this.#undoSteps.at(-1)!.to) === 0
    this.#edit(from, to, text)
    if (continuesWord) {
      const { to: end } = this.#undoSteps.pop()!
      this.#undoSteps.at(-1)!.to = end
    }
    this.#isTyping = typed
  }

  /** Replaces a range, and any mark that it cuts into, as one step. With a `mark`, the new text becomes one. */
  replaceRange(start: number, end: number, input: string, mark: unknown): void {
    const { document } = this
    const offset = offsetOutside(this.marks, start, start < end ? "start" : "end")
    const from = document.positionAt(offset)
    const to = document.positionAt(offsetOutside(this.marks, end, "end"))
    const text = this.#fit(this.#clean(input), from, to)
    if (text === "" && comparePositions(from, to) === 0) return
    this.#edit(from, to, text)
    if (mark !== undefined && text !== "") this.#addMarks([{ start: offset, end: offset + text.length, data: mark }])
  }

  /** Removes the selection, or else what a motion passes over. What is `killed` can be yanked back. */
  delete(motion: Motion, killed = false): void {
    const target = this.hasSelection ? this.anchor : this.#pastMark(motion(this.document, this.caret), this.caret)
    const order = comparePositions(target, this.caret)
    if (order === 0) return
    const [from, to] = order < 0 ? [target, this.caret] : [this.caret, target]
    if (killed) this.#kill(from, to)
    this.#edit(from, to, "")
  }

  yank(): void {
    const { text, marks } = this.#killed
    const start = this.document.offsetOf(this.selection[0])
    this.insert(text)
    const end = this.document.offsetOf(this.caret)
    this.#addMarks(shiftMarks(marks, start).filter((mark) => mark.end <= end))
  }

  undo(): void {
    this.#replay(this.#undoSteps, this.#redoSteps)
  }

  redo(): void {
    this.#replay(this.#redoSteps, this.#undoSteps)
  }

  #kill(from: Position, to: Position): void {
    const text = this.document.slice(from, to)
    const marks = shiftMarks(this.marks, -this.document.offsetOf(from))
    this.#killed = { text, marks: marks.filter(({ start, end }) => start >= 0 && end <= text.length) }
  }

  #addMarks(added: readonly EditorMark[]): void {
    this.marks = [...this.marks, ...added].sort((a, b) => a.start - b.start)
  }

  /** A position, or the far edge of the mark that it lies within, as seen from another. */
  #pastMark(position: Position, origin: Position): Position {
    if (this.marks.length === 0) return position
    const edge = comparePositions(position, origin) < 0 ? "start" : "end"
    return this.document.positionAt(offsetOutside(this.marks, this.document.offsetOf(position), edge))
  }

  #edit(from: Position, to: Position, text: string): void {
    this.#undoSteps.push(this.#replace(from, to, text))
    if (this.#undoSteps.length > MAX_UNDO_STEPS) this.#undoSteps.shift()
    this.#redoSteps.length = 0
  }

  #replay(source: Reversal[], target: Reversal[]): void {
    const step = source.pop()
    if (!step) return
    target.push(this.#replace(step.from, step.to, step.text))
    this.marks = step.marks
    this.moveTo(step.caret)
  }

  #replace(from: Position, to: Position, text: string): Reversal {
    const { caret, marks } = this
    const removed = this.document.slice(from, to)
    if (marks.length > 0) {
      const start = this.document.offsetOf(from)
      this.marks = marksAfterEdit(marks, start, start + removed.length, text.length)
    }
    const end = this.document.replace(from, to, text)
    this.revision++
    this.moveTo(end)
    return { from, to: end, text: removed, caret, marks }
  }

  /** Drops control characters. On a single line, a final line break goes and the others become spaces. */
  #clean(input: string): string {
    const text = dropControls(input)
    return this.#multiline ? text : text.replace(/\n$/, "").replace(/[\n\t]/g, " ")
  }

  /** As much of `text` as there is room for in place of a range. */
  #fit(text: string, from: Position, to: Position): string {
    if (this.maxLength === Number.POSITIVE_INFINITY) return text
    const before = this.document.slice(DOCUMENT_START, from)
    const room = this.maxLength - countGraphemes(this.document.slice(to, this.document.end))
    // Counted together with what precedes it, as a mark joins the letter before it and takes no room.
    const length = lengthOfGraphemes(before + text, room)
    return text.slice(0, Math.max(0, length - before.length))
  }
}
