import type { MarkedToken, Token, Tokens } from "marked"

/** A block of code whose start is shown elsewhere. It keeps that text, which the colours of the rest depend on. */
export interface PartialCode extends Tokens.Code {
  readonly shownFrom?: number
}

/** How far a document has gone into the scrollback: whole blocks, and then items of a list or code units of a fence. */
export interface PrintCursor {
  readonly block: number
  readonly part: number
}

export const isAfter = (a: PrintCursor, b: PrintCursor): boolean => (a.block - b.block || a.part - b.part) > 0

/** The blocks between two cursors. */
export function blocksBetween(blocks: readonly Token[], from: PrintCursor, to: PrintCursor): Token[] {
  return blocks.slice(from.block, to.block + Math.sign(to.part)).map((block, index) => {
    const start = index === 0 ? from.part : 0
    const end = from.block + index === to.block ? to.part : undefined
    const token = block as MarkedToken
    if (start === 0 && end === undefined) return block
    if (token.type === "code") return { ...token, text: token.text.slice(0, end && end - 1), shownFrom: start }
    if (token.type !== "list") return block
    return { ...token, items: token.items.slice(start, end), start: Number(token.start) + start }
  })
}

/**
 * The end of what is finished in an open fence or list that has outgrown `maxRows`, which is all but its last line or
 * its last two items. Otherwise it is `printed`.
 */
export function finishedPart(block: Token | undefined, printed: number, maxRows: number): number {
  const token = block as MarkedToken | undefined
  const outgrows = (text: string): boolean => text.split("\n", maxRows + 1).length > maxRows
  if (token?.type === "list") {
    const open = token.items.slice(printed)
    return outgrows(open.map(({ raw }) => raw).join("")) ? Math.max(printed, token.items.length - 2) : printed
  }
  if (token?.type !== "code" || !outgrows(token.text.slice(printed))) return printed
  // The last line may yet turn into the closing fence, which would leave nothing to show after the cut.
  return Math.max(printed, token.text.lastIndexOf("\n", token.text.lastIndexOf("\n") - 1) + 1)
}
