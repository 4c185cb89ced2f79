import { stringWidth } from "@quoin/core"
import { BITMAPS } from "./bitmaps.js"

export type FontName = "tiny" | "block" | "shade" | "slick" | "huge" | "grid" | "pallet"

/** Whether the scaled glyph has ink at a cell. */
type Ink = (x: number, y: number) => boolean

interface Style {
  /** The cells for each pixel. */
  readonly scale: readonly [x: number, y: number]
  readonly height: number
  cell(ink: Ink, x: number, y: number): string
}

/** The outline that passes the top left corner of a cell, out of glyphs ordered by the bits up, right, down, left. */
function outline(glyphs: string, ink: Ink, x: number, y: number): string {
  const [a, b, c, d] = [ink(x - 1, y - 1), ink(x, y - 1), ink(x, y), ink(x - 1, y)]
  return glyphs[Number(a !== b) + 2 * Number(b !== c) + 4 * Number(c !== d) + 8 * Number(d !== a)]!
}

const shaded: Style["cell"] = (ink, x, y) => (ink(x, y) ? "█" : ink(x - 1, y - 1) ? "░" : " ")

export const FONT_STYLES: Readonly<Record<FontName, Style>> = {
  tiny: {
    scale: [1, 1],
    height: 3,
    cell: (ink, x, y) => " ▀▄█"[Number(ink(x, 2 * y)) + 2 * Number(ink(x, 2 * y + 1))]!,
  },
  block: { scale: [2, 1], height: 6, cell: (ink, x, y) => (ink(x, y) ? "█" : outline("   ╚ ║╔  ╝═ ╗  ╬", ink, x, y)) },
  shade: { scale: [2, 1], height: 6, cell: shaded },
  slick: { scale: [2, 1], height: 6, cell: (ink, x, y) => outline("   ╰ │╭  ╯─ ╮  ┼", ink, x, y) },
  huge: { scale: [4, 2], height: 11, cell: shaded },
  grid: { scale: [2, 1], height: 5, cell: (ink, x, y) => (ink(x, y) ? "█" : "┼") },
  pallet: { scale: [2, 1], height: 6, cell: (ink, x, y) => (ink(x, y) ? "█" : outline("───╚─║╔──╝═─╗──╬", ink, x, y)) },
}

const ASCII_STYLE: Style = { scale: [1, 1], height: 5, cell: (ink, x, y) => (ink(x, y) ? "#" : " ") }

/** The rows of a line. A letter loses its accents, and a character with no glyph is drawn at its ordinary size. */
export function drawBuiltIn(line: string, name: FontName, unicode: boolean): string[] {
  const { scale, height, cell } = unicode ? FONT_STYLES[name] : ASCII_STYLE
  const glyphs = Array.from(line.toUpperCase().normalize("NFC"), (char) => {
    const bitmap = BITMAPS.get(char.normalize("NFD")[0]!)
    if (!bitmap) return smallGlyph(char, height).map((row) => `${row} `)
    const ink: Ink = (x, y) => bitmap[Math.floor(y / scale[1])]?.[Math.floor(x / scale[0])] === true
    const length = (bitmap[0]!.length + 1) * scale[0]
    return Array.from({ length: height }, (_, y) => Array.from({ length }, (_, x) => cell(ink, x, y)).join(""))
  })
  return Array.from({ length: height }, (_, y) => glyphs.map((rows) => rows[y]).join(""))
}

export function smallGlyph(char: string, height: number): string[] {
  return Array.from({ length: height }, (_, y) => (y === (height - 1) >> 1 ? char : " ".repeat(stringWidth(char))))
}
