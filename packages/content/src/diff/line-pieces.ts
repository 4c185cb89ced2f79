import { diffArrays } from "diff/lib/diff/array.js"
import { type Piece, slicePiece } from "../document/row.js"
import type { DiffLine } from "./hunk-lines.js"

const WORD = /[\p{L}\p{N}\p{M}_]+|\s+|\p{Regional_Indicator}+|.(?:\p{M}|\p{Emoji_Modifier}|\u200d.)*/gsu
const MAX_EDITS = 40

/** The text of a line. Where it mostly matches its partner, the words that differ are marked. */
export function linePieces({ kind, text, code, partner, hasReturn }: DiffLine, marksWords: boolean): Piece[] {
  const whole: Piece = { text, code, scope: `diff.${kind}` }
  const scope = `diff.${kind}.word`
  // A change of line ending would otherwise look like no change.
  const ending = hasReturn && partner && !partner.hasReturn ? [{ text: "\r", scope }] : []
  if (!partner || !marksWords) return [whole, ...ending]
  const changes = diffArrays<string>(text.match(WORD) ?? [], partner.text.match(WORD) ?? [], {
    maxEditLength: MAX_EDITS,
  })
  let at = 0
  const pieces = (changes ?? [])
    .filter(({ added }) => !added)
    .map(({ value, removed }) => {
      const piece = slicePiece(whole, at, at + value.join("").length)
      at += piece.text.length
      return removed ? { ...piece, scope: `${whole.scope} ${scope}` } : piece
    })
  const hasLikeness = pieces.some((piece) => piece.scope === whole.scope && /[\p{L}\p{N}]/u.test(piece.text))
  return [...(hasLikeness ? pieces : [whole]), ...ending]
}
