import { stringWidth } from "@quoin/core"

/** Each entry is a character and its five rows of pixels, each row a digit in base 32 whose high bit is on the left. */
const GLYPHS =
  "A69f99 Be9e9e C78887 De999e Ef8e8f Ff8e88 G78b97 H99f99 I72227 J11196 K9aca9 L8888f Mhrlhh N9db99 O69996 Pe9e88 " +
  "Q699b7 Re9ea9 S7861e Tv4444 U99996 Vhhha4 Whhlrh Xha4ah Yha444 Zf168f 06bd96 126227 2e168f 3e161e 499f11 5f8e1e " +
  "668e96 7f1244 869696 969716 .00001 ,00012 !11101 ?61202 :01010 ;01012 '11000 \"55000 -00700 +02720 =07070 _0000f " +
  "/11244 \\44211 (12221 )21112 [32223 ]31113 {32423 }62126 <12421 >42124 *52500 #avava %pq4bj &4a5ad @ehngf $fke5u " +
  "^25000 `21000 |11111 ~08l20"

/** The one alphabet from which all built-in fonts are drawn. It has capitals only. */
const BITMAPS: ReadonlyMap<string, readonly (readonly boolean[])[]> = new Map(
  [...GLYPHS.split(" "), " 00000"].map(([char, ...digits]) => {
    const rows = digits.map((digit) => Number.parseInt(digit, 32))
    const width = char === " " ? 2 : Math.max(...rows).toString(2).length
    return [char!, rows.map((row) => Array.from(row.toString(2).padStart(width, "0"), (bit) => bit === "1"))]
  }),
)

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
