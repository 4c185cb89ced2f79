import { type ColorInput, parseColor, TextAttributes, type TextStyle } from "@quoin/core"

/** How one kind of token looks. */
export interface StyleDefinition {
  readonly fg?: ColorInput | undefined
  readonly bg?: ColorInput | undefined
  readonly bold?: boolean | undefined
  readonly italic?: boolean | undefined
  readonly underline?: boolean | undefined
  readonly dim?: boolean | undefined
  readonly strikethrough?: boolean | undefined
}

const FLAGS = [
  ["bold", TextAttributes.BOLD],
  ["italic", TextAttributes.ITALIC],
  ["underline", TextAttributes.UNDERLINE],
  ["dim", TextAttributes.DIM],
  ["strikethrough", TextAttributes.STRIKETHROUGH],
] as const

function readDefinition(definition: StyleDefinition): TextStyle {
  const [fg, bg] = [definition.fg, definition.bg].map((color) => (color === undefined ? undefined : parseColor(color)))
  return { fg, bg, attributes: FLAGS.reduce((all, [name, flag]) => (definition[name] ? all | flag : all), 0) }
}

/** The looks of tokens, by names such as `keyword` and `markup.heading.1`. It never changes. */
export class SyntaxStyle {
  readonly #styles: ReadonlyMap<string, TextStyle>

  private constructor(styles: ReadonlyMap<string, TextStyle>) {
    this.#styles = styles
  }

  /** `default` is the look of all text that no other name changes. */
  static fromStyles(styles: Readonly<Record<string, StyleDefinition>>): SyntaxStyle {
    return new SyntaxStyle(new Map(Object.entries(styles).map(([name, style]) => [name, readDefinition(style)])))
  }

  /** The style of a name, or else of the nearest one above it: `function` stands in for `function.method`. */
  getStyle(name: string): TextStyle | undefined {
    const dot = name.lastIndexOf(".")
    return this.#styles.get(name) ?? (dot < 0 ? undefined : this.getStyle(name.slice(0, dot)))
  }
}
