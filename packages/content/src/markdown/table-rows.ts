import { stringWidth } from "@quoin/core"
import { showControls } from "@quoin/core/widget"
import type { Tokens } from "marked"
import { decoration, LINE_END, type Piece, type Row, textOfRow, widthOfRow } from "../document/row.js"
import { wrapPieces } from "../document/wrap-pieces.js"
import { type InlineContext, inlinePieces } from "./inline-pieces.js"

/** What a block takes over from the blocks around it. */
export interface BlockContext extends InlineContext {
  readonly unicode: boolean
  /** Its place in the document, which stays the same while it grows. */
  readonly path: string
  /** How many lists it is in. */
  readonly listDepth: number
}

type Cell = readonly Piece[]

const BORDER = "markup.border"
/** A column that has to be narrower than this cannot be read. */
const MIN_COLUMN = 4
const FRAMES = {
  unicode: { top: "╭┬╮", middle: "├┼┤", bottom: "╰┴╯", across: "─", down: "│" },
  ascii: { top: "+++", middle: "+++", bottom: "+++", across: "-", down: "|" },
} as const

/** A table within a width: in a grid whose cells wrap, or, where even that cannot fit, as a list of records. */
export function tableRows(table: Tokens.Table, width: number, context: BlockContext): Row[] {
  const heading = { ...context, scope: `${context.scope} markup.strong` }
  const header = table.header.map(({ tokens }) => inlinePieces(tokens, heading))
  const body = table.rows.map((row) => row.map(({ tokens }) => inlinePieces(tokens, context)))
  const natural = header.map((_, column) =>
    [header, ...body].reduce(
      (widest, row) => Math.max(widest, ...showControls(textOfRow(row[column]!)).split("\n").map(stringWidth)),
      1,
    ),
  )
  const widths = fitColumns(natural, width - 3 * header.length - 1)
  if (widths.some((cells, column) => cells < Math.min(MIN_COLUMN, natural[column]!)))
    return records(header, body, width)

  const { top, middle, bottom, across, down } = FRAMES[context.unicode ? "unicode" : "ascii"]
  const rule = ([left, joint, right]: string): Row => [
    decoration(`${left}${widths.map((cells) => across.repeat(cells + 2)).join(joint)}${right}`, BORDER),
  ]
  const [head, ...rows] = [header, ...body].map((cells) => gridRows(cells, widths, table.align, down))
  // Once cells wrap, only a rule tells where a row ends.
  const wraps = rows.some((row) => row.length > 1)
  return [
    rule(top),
    ...head!,
    ...rows.flatMap((row, index) => (wraps || index === 0 ? [rule(middle), ...row] : row)),
    rule(bottom),
  ]
}

/** Narrow columns get all that they need, and the others share the rest evenly. */
function fitColumns(natural: readonly number[], room: number): number[] {
  const widths = [...natural]
  let left = room
  for (const [done, column] of [...natural.keys()].sort((a, b) => natural[a]! - natural[b]!).entries()) {
    widths[column] = Math.min(natural[column]!, Math.floor(left / (natural.length - done)))
    left -= widths[column]
  }
  return widths
}

function gridRows(
  cells: readonly Cell[],
  widths: readonly number[],
  align: Tokens.Table["align"],
  down: string,
): Row[] {
  const columns = cells.map((cell, column) => wrapPieces(cell, widths[column]!, "word"))
  return Array.from({ length: Math.max(...columns.map((rows) => rows.length)) }, (_, row) => [
    ...columns.flatMap((rows, column) => {
      const pieces = rows[row]?.slice(0, -1) ?? []
      const spare = Math.max(0, widths[column]! - widthOfRow(pieces))
      const before = align[column] === "right" ? spare : align[column] === "center" ? spare >> 1 : 0
      const edge = { text: column > 0 ? "\t" : "", shown: down, scope: BORDER }
      return [edge, decoration(" ".repeat(before + 1)), ...pieces, decoration(" ".repeat(spare - before + 1))]
    }),
    decoration(down, BORDER),
    LINE_END,
  ])
}

function records(header: readonly Cell[], body: readonly (readonly Cell[])[], width: number): Row[] {
  if (body.length === 0) return header.flatMap((cell) => wrapPieces(cell, width, "word"))
  return body.flatMap((cells, index) => [
    ...(index > 0 ? [[LINE_END]] : []),
    ...cells.flatMap((cell, column) => wrapPieces([...header[column]!, { text: ": " }, ...cell], width, "word")),
  ])
}
