/** A row that ends only because the text did not fit, and goes on in the next. Columns count from the element's corner. */
export interface SoftWrap {
  /** Where the text of the row ends. */
  readonly end: number
  /** Where it goes on in the next row. */
  readonly next: number
  /** The spaces that the break stands for. */
  readonly gap: string
}

/** What an element of many rows may define, so that it is printed, scrolled and searched by its text. */
export interface TextRows {
  /** Lets the terminal do the wrapping when the element is printed, so that the terminal's own copy gives one line. */
  softWrapAt?(row: number): SoftWrap | undefined
  /** Returns a function that tells on which row the text of this row has ended up. A scroll box holds on to that. */
  followRow?(row: number): () => number
  /** Finishes, before it is printed, what it would draw later. Returns a promise if it cannot do so at once. */
  finishDrawing?(): Promise<unknown> | undefined
}
