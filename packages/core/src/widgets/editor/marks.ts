/** A range of an editor's text that acts as one character: the caret passes over it, and it is deleted whole. */
export interface EditorMark {
  readonly start: number
  readonly end: number
  /** The app's own, such as the text that the range stands for. */
  readonly data: unknown
}

export const NO_MARKS: readonly EditorMark[] = []

export function shiftMarks(marks: readonly EditorMark[], by: number): EditorMark[] {
  return marks.map(({ start, end, data }) => ({ start: start + by, end: end + by, data }))
}

/** The marks after a range was replaced by a text of some length. Those that it touched are gone. */
export function marksAfterEdit(marks: readonly EditorMark[], from: number, to: number, length: number): EditorMark[] {
  const later = marks.filter(({ start }) => start >= to)
  return [...marks.filter(({ end }) => end <= from), ...shiftMarks(later, length - (to - from))]
}

/** An offset, or the edge of the mark that it lies within. */
export function offsetOutside(marks: readonly EditorMark[], offset: number, edge: "start" | "end"): number {
  return marks.find(({ start, end }) => start < offset && offset < end)?.[edge] ?? offset
}
