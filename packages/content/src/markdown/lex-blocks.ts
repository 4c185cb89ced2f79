import { getDefaults, Lexer, type Links, type Token } from "marked"

/**
 * The blocks of some Markdown. With `links`, it also reads the text within them, and adds the links that they define.
 * What an app has set in marked for its own use plays no part.
 */
export function lexBlocks(source: string, links?: Links): Token[] {
  const lexer = new Lexer(getDefaults())
  const text = source.replace(/^\ufeff+/, "").replace(/\r\n?/g, "\n")
  try {
    if (!links) return lexer.blockTokens(text, [])
    lexer.tokens.links = links
    return lexer.lex(text)
  } catch (error) {
    // Thousands of nested quotes or lists overflow the stack. They are shown as they were written.
    if (error instanceof RangeError) return [{ type: "html", block: true, pre: false, raw: text, text }]
    throw error
  }
}
