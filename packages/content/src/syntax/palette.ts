import type { TextStyle } from "@quoin/core"
import type { SyntaxStyle } from "./syntax-style.js"

/** A style for code seldom has these, and Markdown or a diff cannot be read without them. */
const STRUCTURAL = /^(default$|markup\.|diff\.)/

/** Turns scopes into styles. A scope is a list of token names with spaces between; later ones lie over earlier ones. */
export class Palette {
  readonly #themed: SyntaxStyle
  readonly #given: SyntaxStyle | undefined
  readonly #overrides: Readonly<Record<string, TextStyle>>
  readonly #styles = new Map<string, TextStyle>()

  constructor(themed: SyntaxStyle, given: SyntaxStyle | undefined, overrides: Readonly<Record<string, TextStyle>>) {
    this.#themed = themed
    this.#given = given
    this.#overrides = overrides
  }

  styleOf(scope = ""): TextStyle {
    let style = this.#styles.get(scope)
    if (!style) {
      const names = ["default", ...scope.split(" ")]
      style = names.flatMap((name) => [this.#lookUp(name), this.#overrides[name]]).reduce<TextStyle>(layOver, {})
      this.#styles.set(scope, style)
    }
    return style
  }

  #lookUp(name: string): TextStyle | undefined {
    const style = this.#given?.getStyle(name)
    return style ?? (!this.#given || STRUCTURAL.test(name) ? this.#themed.getStyle(name) : undefined)
  }
}

function layOver(below: TextStyle, above: TextStyle | undefined): TextStyle {
  const attributes = (below.attributes ?? 0) | (above?.attributes ?? 0)
  return { fg: above?.fg ?? below.fg, bg: above?.bg ?? below.bg, attributes }
}
