import type { CodeSource } from "../document/row.js"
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
