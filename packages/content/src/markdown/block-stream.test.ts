import fc from "fast-check"
import { Lexer, type Token } from "marked"
import { expect, test } from "vitest"
import { BlockStream } from "./block-stream.js"
import { isShown } from "./html.js"

const line = fc.constantFrom(
  ...[
    "",
    "",
    "",
    "text",
    "# h",
    "- a",
    "  b",
    "    c",
    "1. d",
    "> q",
    "---",
    "===",
    "```",
    "  ```",
    "~~~",
    "|a|b|",
    "|-|-|",
  ],
  ...["see [r] and [S][]", "\n[r]: /r\n", "\n[s]: /s 't'\n", "<div>", "<!--", "-->", "<pre>", "</pre>"],
)

/** What is drawn of some blocks: their trailing blank lines are not. */
const outline = (blocks: readonly Token[]) =>
  JSON.stringify(blocks, (key, value) =>
    key === "raw" || key === "escaped" ? undefined : key === "text" ? value.trimEnd() : value,
  )

test("cutting a text into chunks gives the blocks that the lexer finds in all of it", () => {
  const law = fc.property(
    fc.array(line, { maxLength: 20, size: "max" }),
    fc.integer({ min: 1, max: 12 }),
    (lines, size) => {
      const text = `${lines.join("\n")}\n`
      const stream = new BlockStream()
      for (let at = 0; at < text.length; at += size) stream.append(text.slice(at, at + size))
      const whole = new Lexer().lex(text).filter(isShown)
      expect(outline(stream.blocks)).toBe(outline(whole))
    },
  )
  fc.assert(law, { seed: 9, numRuns: 800 })
})
