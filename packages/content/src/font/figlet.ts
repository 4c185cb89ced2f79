import { FileError } from "@quoin/core"
import { loadText } from "@quoin/core/widget"
import { smallGlyph } from "./built-in-fonts.js"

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

/** A font from a FIGlet `.flf` file. */
export interface FigletFont {
  readonly height: number
  /** Stands for a space that other glyphs may not move into. */
  readonly hardBlank: string
  /** The format's `Full_Layout`: the bits 1 to 32 are the smushing rules, 64 is kerning and 128 is smushing. */
  readonly layout: number
  readonly rightToLeft: boolean
  /** The rows of each glyph, by code point. */
  readonly glyphs: ReadonlyMap<number, readonly string[]>
}

/** ASCII, and then seven German letters, come first and without a code. */
const UNTAGGED = [...Array.from({ length: 95 }, (_, index) => 32 + index), 196, 214, 220, 228, 246, 252, 223]

/** Reads the text of a FIGlet font. Errors begin with `name` and the line. */
export function parseFigletFont(text: string, name = "FIGlet font"): FigletFont {
  const lines = text.trim().split(/\r*\n|\r/)
  const [, hardBlank, fields = ""] = /^[ft]lf2a(.)\s(.*)/u.exec(lines[0]!) ?? []
  const [height = 0, , , oldLayout = 0, comments = -1, direction, fullLayout] = fields.trim().split(/\s+/).map(Number)
  if (!hardBlank || !Number.isInteger(height + comments) || height < 1 || comments < 0)
    throw new FileError(
      name,
      1,
      'This is not the header of a FIGlet font, such as "flf2a$ 6 5 16 15 11". Unpack a zipped font first.',
    )
  const glyphs = new Map<number, string[]>()
  let at = 1 + comments
  for (let index = 0; at < lines.length || index < 95; index++) {
    const code = UNTAGGED[index] ?? readCode(lines[at++]!)
    if (Number.isNaN(code)) throw new FileError(name, at, "A character code was expected here.")
    if (at + height > lines.length)
      throw new FileError(name, lines.length, `The font ends before character ${code} is complete.`)
    const rows = lines.slice(at, at + height).map((line, row) => {
      const cells = [...line.trimEnd()]
      const endMark = cells.at(-1)
      if (!endMark)
        throw new FileError(name, at + row + 1, "A row of a character must close with an end mark, such as @.")
      while (cells.at(-1) === endMark) cells.pop()
      return cells
    })
    const width = rows.reduce((widest, { length }) => Math.max(widest, length), 0)
    if (width > 0)
      glyphs.set(
        code,
        rows.map((cells) => cells.join("") + " ".repeat(width - cells.length)),
      )
    at += height
  }
  const layout = fullLayout ?? (oldLayout < 0 ? 0 : oldLayout === 0 ? 64 : 128 | (oldLayout & 63))
  return { height, hardBlank, layout, rightToLeft: direction === 1, glyphs }
}

function readCode(line: string): number {
  const [, sign, digits = "x"] = /^\s*(-?)(0x[\da-f]+|\d+)(?!\S)/i.exec(line) ?? []
  return (sign ? -1 : 1) * (/^0\d/.test(digits) ? Number.parseInt(digits, 8) : Number(digits))
}

/** Reads a FIGlet font from a file in UTF-8, UTF-16 or the format's own Latin-1. */
export async function loadFigletFont(path: string): Promise<FigletFont> {
  return parseFigletFont(await loadText(path, "latin1"), path)
}
