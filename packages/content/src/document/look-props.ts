import type { ColorInput, Theme } from "@quoin/core"
import type { ErrorHandler } from "../report-error.js"
import type { SyntaxStyle } from "../syntax/syntax-style.js"
import type { TreeSitterClient } from "../syntax/tree-sitter-client.js"

/** What code, Markdown and diffs all take. */
export interface LookProps {
  /** The looks of tokens. By default they come from the theme. */
  syntaxStyle?: SyntaxStyle | undefined
  /** Defaults to the theme that suits the terminal. Pass `useTheme()` to follow a `ThemeProvider`. */
  theme?: Theme | undefined
  fg?: ColorInput | undefined
  bg?: ColorInput | undefined
  /** Hides Markdown's markers, and what a grammar's query marks as `conceal`. Defaults to true. */
  conceal?: boolean | undefined
  /** More text is coming, and a screen reader is told so. Added text is handled incrementally either way. */
  streaming?: boolean | undefined
  /** Where grammars come from, if not from the default ones alone. */
  treeSitterClient?: TreeSitterClient | undefined
  /** A grammar could not be loaded, so its text stays plain. Without this, the reason goes to the console. */
  onError?: ErrorHandler | undefined
}
