import { diffArrays } from "diff/lib/diff/array.js"
import { type CodeSource, type Piece, slicePiece } from "../document/row.js"
import type { Hunk, PatchLine } from "./parse-patch.js"

/** A line of a hunk, with its place in the old and the new file. */
export interface DiffLine extends PatchLine {
  readonly oldNumber: number | undefined
  readonly newNumber: number | undefined
  readonly code: { readonly source: CodeSource; readonly start: number }
  /** The line that it replaces, or that replaces it. */
  partner?: DiffLine
}

/** Each side of a hunk is highlighted as one text. The nth line that a change removes is paired with the nth it adds. */
export function hunkLines(hunk: Hunk, key: string, filetype: string | undefined): DiffLine[] {
  const before = { key: `${key} old`, text: "", filetype }
  const after = { key: `${key} new`, text: "", filetype }
  let { oldStart, newStart } = hunk
  let removed: DiffLine[] = []
  let paired = 0
  return hunk.lines.map((given, index) => {
    const { kind, text } = given
    const source = kind === "removed" ? before : after
    const oldNumber = kind === "added" ? undefined : oldStart++
    const newNumber = kind === "removed" ? undefined : newStart++
    const line: DiffLine = { ...given, oldNumber, newNumber, code: { source, start: source.text.length } }
    if (kind !== "added") before.text += `${text}\n`
    if (kind !== "removed") after.text += `${text}\n`
    if (kind !== "added" && (kind === "context" || hunk.lines[index - 1]?.kind === "added")) [removed, paired] = [[], 0]
    if (kind === "removed") removed.push(line)
    const partner = kind === "added" && removed[paired++]
    if (partner) [line.partner, partner.partner] = [partner, line]
    return line
  })
}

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
