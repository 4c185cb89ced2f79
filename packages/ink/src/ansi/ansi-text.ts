import { stringWidth } from "@quoin/core"
import { firstIndex } from "@quoin/core/internal"
import { AnsiStyle, type Code } from "./ansi-style.js"
import { ends, readSgr } from "./read-sgr.js"

/** A stretch of text in one style. */
export interface Span {
  readonly text: string
  readonly style: AnsiStyle
}

/** A sequence that stands before the character at an offset, and the style from there on. */
interface Mark {
  readonly at: number
  readonly sequence: string
  readonly style: AnsiStyle
}

const TAB_SIZE = 8
/** Every control but the line feed, with all that belongs to it. A sequence that never ends takes the rest. */
const CONTROL = new RegExp(
  [
    /(?:\x1b\[|\x9b)([\d;:]*)m/,
    /\x1b\]8;[^;\p{Cc}]*;(\P{Cc}*)(\x07|\x1b\\)/u,
    /(?:\x1b\[|\x9b)[0-?]*[ -/]*[@-~]?/,
    /(?:\x1b[\]PX^_]|[\x90\x98\x9d-\x9f])[^\x07\x1b\x9c]*(?:\x07|\x1b\\|\x9c)?/,
    /\x1b[ -/]*[0-~]?/,
    /[^\P{Cc}\n]/u,
  ]
    .map((pattern) => pattern.source)
    .join("|"),
  "gu",
)

/** A string as chalk writes it, taken apart. Its colours and links are kept, and every other control is dropped. */
export class AnsiText {
  /** What shows. Its only control character is the line feed. */
  readonly plain: string
  readonly #marks: Mark[] = []

  constructor(source: string) {
    let plain = ""
    let style = AnsiStyle.plain
    let read = 0
    const begin = (code: Code): void => {
      style = style.with(code)
      this.#marks.push({ at: plain.length, sequence: code.open, style })
    }
    // A reset becomes the codes that it stands for, and so spares a style that is later put around the text.
    const endIn = (next: AnsiStyle): void => {
      this.#marks.push({ at: plain.length, sequence: style.changeTo(next), style: next })
      style = next
    }
    CONTROL.lastIndex = 0
    for (let match = CONTROL.exec(source); match; match = CONTROL.exec(source)) {
      const [sequence, parameters, address, terminator] = match
      plain += source.slice(read, match.index)
      read = match.index + sequence.length
      if (sequence === "\t") plain += " ".repeat(TAB_SIZE - (lastLineWidth(plain) % TAB_SIZE))
      else if (address) begin({ open: sequence, close: `\x1b]8;;${terminator}`, link: address })
      else if (address === "") endIn(style.withoutLink)
      else if (parameters !== undefined) {
        for (const step of readSgr(parameters)) {
          if (typeof step === "number") endIn(style.without((code) => ends(step, code)))
          else begin(step)
        }
      }
    }
    this.plain = plain + source.slice(read)
  }

  /** A range of {@link plain} with its sequences, opened and closed so that it can stand alone. */
  slice(start: number, end: number): string {
    if (this.#marks.length === 0 || start >= end) return this.plain.slice(start, end)
    let index = this.#firstMarkAfter(start)
    let style = this.styleAt(start)
    let text = AnsiStyle.plain.changeTo(style)
    let at = start
    for (let mark = this.#marks[index]; mark && mark.at < end; mark = this.#marks[++index]) {
      text += this.plain.slice(at, mark.at) + mark.sequence
      ;({ at, style } = mark)
    }
    return text + this.plain.slice(at, end) + style.changeTo(AnsiStyle.plain)
  }

  styleAt(offset: number): AnsiStyle {
    return this.#marks[this.#firstMarkAfter(offset) - 1]?.style ?? AnsiStyle.plain
  }

  spans(): Span[] {
    const spans: Span[] = []
    let at = 0
    let style = AnsiStyle.plain
    for (const mark of this.#marks) {
      if (mark.at > at) spans.push({ text: this.plain.slice(at, mark.at), style })
      ;({ at, style } = mark)
    }
    if (at < this.plain.length) spans.push({ text: this.plain.slice(at), style })
    return spans
  }

  #firstMarkAfter(offset: number): number {
    return firstIndex(this.#marks.length, (index) => this.#marks[index]!.at > offset)
  }
}

function lastLineWidth(text: string): number {
  return stringWidth(text.slice(text.lastIndexOf("\n") + 1))
}
