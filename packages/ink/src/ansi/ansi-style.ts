import { RGBA, TextAttributes } from "@quoin/core"

/** A sequence that turns something on, the one that turns it off, and what it means for a cell. */
export interface Code {
  readonly open: string
  readonly close: string
  readonly fg?: RGBA
  readonly bg?: RGBA
  readonly attributes?: number
  readonly link?: string
}

/** Bold and dim can hold at once, though one code ends both. */
const END_INTENSITY = "\x1b[22m"

/**
 * The codes in force at one place in a string, in the order in which they came. A cell needs only what they add up
 * to, but a snapshot holds their very bytes.
 */
export class AnsiStyle {
  static readonly plain: AnsiStyle = new AnsiStyle([])
  readonly fg: RGBA | undefined = undefined
  /** Ink's text covers what lies under it, so this is never transparent. */
  readonly bg: RGBA = RGBA.default
  readonly attributes: number = TextAttributes.NONE
  readonly link: string | undefined = undefined
  readonly #codes: readonly Code[]

  private constructor(codes: readonly Code[]) {
    this.#codes = codes
    for (const code of codes) {
      this.fg = code.fg ?? this.fg
      this.bg = code.bg ?? this.bg
      this.link = code.link ?? this.link
      this.attributes |= code.attributes ?? 0
    }
  }

  /** A code goes last, except that bold or dim keeps its place if it holds already. */
  with(code: Code): AnsiStyle {
    if (code.close === END_INTENSITY && this.#has(code)) return this
    const replaces = (old: Code): boolean =>
      code.close === END_INTENSITY ? old.open === code.open : endAlike(old, code)
    return new AnsiStyle([...this.#codes.filter((old) => !replaces(old)), code])
  }

  get withoutLink(): AnsiStyle {
    return this.link === undefined ? this : this.without(({ link }) => link !== undefined)
  }

  without(isEnded: (code: Code) => boolean): AnsiStyle {
    const codes = this.#codes.filter((code) => !isEnded(code))
    return codes.length > 0 ? new AnsiStyle(codes) : AnsiStyle.plain
  }

  /** The sequences that lead from this style to another: what ends, newest first, and then what begins. */
  changeTo(next: AnsiStyle): string {
    if (next === this) return ""
    const ended = this.#codes.filter((code) =>
      code.close === END_INTENSITY ? !next.#has(code) : !next.#codes.some((other) => endAlike(code, other)),
    )
    const closers = new Set(ended.map((code) => code.close).reverse())
    const begun = next.#codes.filter((code) => !this.#has(code) || closers.has(code.close))
    return [...closers, ...begun.map((code) => code.open)].join("")
  }

  /** Text in this style, which can stand alone. */
  apply(text: string): string {
    return AnsiStyle.plain.changeTo(this) + text + this.changeTo(AnsiStyle.plain)
  }

  #has({ open }: Code): boolean {
    return this.#codes.some((code) => code.open === open)
  }
}

function endAlike(one: Code, other: Code): boolean {
  return one.close === other.close || (one.link !== undefined && other.link !== undefined)
}
