/** What stands on one row of an element. */
export interface LineInfo {
  /** Counted from 0. */
  readonly line: number
  /** The line began on an earlier row. */
  readonly isContinuation: boolean
}

/** An element that shows lines of text, so that a gutter can number them. */
export interface LineInfoProvider {
  readonly lineCount: number
  /** A gutter sets this. Call it when other lines may have come to stand on the rows. */
  onLinesChange: (() => void) | undefined
  /** The lines on the rows from `top` up to `bottom`, counted within the padding. It stops short where they end. */
  linesOnRows(top: number, bottom: number): readonly LineInfo[]
}
