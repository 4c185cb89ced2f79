import { type Cell, type ColorInput, parseColor, RGBA, TextAttributes } from "@quoin/core"

export interface PictureOptions {
  /** What the terminal's default colours look like. They default to light grey on near black. */
  readonly foreground?: ColorInput | undefined
  readonly background?: ColorInput | undefined
  /** In pixels. Defaults to 15. */
  readonly fontSize?: number | undefined
}

export const FONT = "'DejaVu Sans Mono',Menlo,Consolas,monospace"

const toCss = (color: RGBA): string => String(RGBA.fromInts(...color.toInts()))

/** Turns cells' styles into CSS. Every value that it gives is one that it has written itself. */
export class Look {
  readonly foreground: string
  readonly background: string
  readonly fontSize: number
  /** The size of a cell, at which the lines of borders meet. */
  readonly cell: { readonly width: number; readonly height: number }

  constructor({ foreground = "#d8d8dc", background = "#18181c", fontSize = 15 }: PictureOptions) {
    if (!(fontSize > 0 && Number.isFinite(fontSize)))
      throw new RangeError(`fontSize must be a number above 0, but got ${fontSize}.`)
    this.foreground = toCss(parseColor(foreground))
    this.background = toCss(parseColor(background))
    this.fontSize = fontSize
    this.cell = { width: Math.round(fontSize * 60) / 100, height: Math.round(fontSize * 1.2) }
  }

  ink(color: RGBA): string {
    return color.equals(RGBA.default) ? this.foreground : toCss(color)
  }

  paper(color: RGBA): string {
    return color.equals(RGBA.default) ? this.background : toCss(color)
  }

  /** A text's two colours, and its other attributes as declarations. */
  of({ fg, bg, attributes }: Pick<Cell, "fg" | "bg" | "attributes">): { ink: string; paper: string; css: string } {
    const has = (attribute: number): boolean => (attributes & attribute) !== 0
    const [ink, paper] = has(TextAttributes.INVERSE)
      ? [this.paper(bg.a > 0 ? bg : RGBA.default), this.ink(fg)]
      : [this.ink(fg), this.paper(bg)]
    const lines = [
      has(TextAttributes.UNDERLINE) && "underline",
      has(TextAttributes.STRIKETHROUGH) && "line-through",
    ].filter(Boolean)
    const css = [
      has(TextAttributes.BOLD) && "font-weight:bold;",
      has(TextAttributes.ITALIC) && "font-style:italic;",
      lines.length > 0 && `text-decoration:${lines.join(" ")};`,
    ]
    const faded = has(TextAttributes.HIDDEN)
      ? "transparent"
      : has(TextAttributes.DIM) && ink.length === 7
        ? `${ink}99`
        : ink
    return { ink: faded, paper, css: css.filter(Boolean).join("") }
  }
}

/** Text as it may stand in HTML or XML, also within quotes. What XML cannot hold at all becomes U+FFFD. */
export function escapeMarkup(text: string): string {
  return text
    .replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`)
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, "\ufffd")
}

/** Wraps markup in a link, unless following that could run code. */
export function linked(markup: string, link: string | undefined): string {
  const isSafe = link !== undefined && URL.canParse(link) && /^(https?|mailto):$/.test(new URL(link).protocol)
  return isSafe ? `<a href="${escapeMarkup(link)}">${markup}</a>` : markup
}

/** Cells that are drawn as one text. */
export interface Run extends Cell {
  readonly x: number
  readonly width: number
}

const isAlike = (a: Cell, b: Cell): boolean =>
  a.fg.equals(b.fg) && a.bg.equals(b.bg) && a.attributes === b.attributes && a.link === b.link

/** A font keeps ASCII on the grid. Any other glyph may come from another font, so each is placed by itself. */
export function runsOf(row: readonly Cell[]): Run[] {
  const runs: Run[] = []
  for (const [x, cell] of row.entries()) {
    const last = runs.at(-1)
    const joins =
      last && (cell.text === "" || (isAlike(last, cell) && /^[ -~]+$/.test(last.text.slice(-1) + cell.text)))
    if (joins) runs[runs.length - 1] = { ...last, text: last.text + cell.text, width: last.width + 1 }
    else runs.push({ ...cell, x, width: 1 })
  }
  return runs
}
