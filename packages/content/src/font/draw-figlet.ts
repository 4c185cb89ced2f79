import { smallGlyph } from "./built-in-fonts.js"
import type { FigletFont } from "./parse-figlet-font.js"

const KERNS = 64
const SMUSHES = 128
const HIERARCHY = ["|", "/\\", "[]", "{}", "()", "<>"]
const CROSSINGS: Readonly<Record<string, string>> = { "/\\": "|", "\\/": "Y", "><": "X" }

/** What two cells become when they overlap, if the font lets them. */
function smush(left: string, right: string, { layout, hardBlank }: FigletFont): string | undefined {
  if (left === " " || right === " ") return left === " " ? right : left
  if (!(layout & SMUSHES)) return undefined
  if ((layout & 63) === 0) return right === hardBlank ? left : right
  if (left === hardBlank || right === hardBlank) return layout & 32 && left === right ? left : undefined
  if (layout & 1 && left === right) return left
  const [a, b] = [left, right].map((cell) => HIERARCHY.findIndex((kind) => kind.includes(cell))) as [number, number]
  if (layout & 2 && ((left === "_" && b >= 0) || (right === "_" && a >= 0))) return a > b ? left : right
  if (layout & 4 && a >= 0 && b >= 0 && a !== b) return a > b ? left : right
  if (layout & 8 && a === b && a >= 2 && a <= 4 && left !== right) return "|"
  return layout & 16 ? CROSSINGS[left + right] : undefined
}

/** The rows of a line, with each glyph moved as far left as the font allows. */
export function drawFiglet(line: string, font: FigletFont): string[] {
  const rows: string[][] = Array.from({ length: font.height }, () => [])
  for (const char of font.rightToLeft ? [...line].reverse() : line) {
    const known = font.glyphs.get(char.codePointAt(0)!)
    const glyph = (known ?? smallGlyph(char, font.height).map((row) => row.replaceAll(" ", font.hardBlank))).map(
      (row) => [...row],
    )
    const room = (row: readonly string[], y: number): number => {
      const last = row.findLastIndex((cell) => cell !== " ")
      const first = glyph[y]!.findIndex((cell) => cell !== " ")
      const meets = last >= 0 && first >= 0 && smush(row[last]!, glyph[y]![first]!, font) !== undefined
      return Math.min(
        row.length,
        glyph[y]!.length,
        first < 0 ? row.length : row.length - 1 - last + first + Number(meets),
      )
    }
    const overlap = known && font.layout & (KERNS | SMUSHES) ? Math.min(...rows.map(room)) : 0
    for (const [y, row] of rows.entries()) {
      const start = row.length - overlap
      for (const [x, cell] of glyph[y]!.entries()) row[start + x] = smush(row[start + x] ?? " ", cell, font) ?? cell
    }
  }
  return rows.map((row) => row.join("").replaceAll(font.hardBlank, " "))
}
