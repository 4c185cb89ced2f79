import { stringWidth } from "@quoin/core"
import { firstIndex } from "@quoin/core/widget"
import { AnsiStyle } from "./ansi-style.js"
import { applySgr } from "./apply-sgr.js"

/** A stretch of text in one style. */
export interface Span {
  readonly text: string
  readonly style: AnsiStyle
}

/** A style that holds from the end of the run before it up to `end`. */
interface Run {
  readonly end: number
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
  readonly #runs: Run[] = []

  constructor(source: string) {
    let plain = ""
    let style = AnsiStyle.plain
    let read = 0
    const append = (text: string): void => {
      plain += text
      if (text) this.#runs.push({ end: plain.length, style })
    }
    CONTROL.lastIndex = 0
    for (let match = CONTROL.exec(source); match; match = CONTROL.exec(source)) {
      const [sequence, parameters, address, terminator] = match
      append(source.slice(read, match.index))
      read = match.index + sequence.length
      if (sequence === "\t") append(" ".repeat(TAB_SIZE - (lastLineWidth(plain) % TAB_SIZE)))
      else if (parameters !== undefined) style = applySgr(style, parameters)
      else if (address) style = style.with({ open: sequence, close: `\x1b]8;;${terminator}`, link: address })
      else if (address === "") style = style.withoutLink
    }
    append(source.slice(read))
    this.plain = plain
  }

  spans(start = 0, end = this.plain.length): Span[] {
    const spans: Span[] = []
    for (let at = start, index = this.#runAt(start); at < end; index++) {
      const run = this.#runs[index]!
      spans.push({ text: this.plain.slice(at, Math.min(end, run.end)), style: run.style })
      at = run.end
    }
    return spans
  }

  #runAt(offset: number): number {
    return firstIndex(this.#runs.length, (index) => this.#runs[index]!.end > offset)
  }
}

/** Spans with the fewest codes that style them. The string holds no reset, and can stand alone. */
export function writeSpans(spans: readonly Span[]): string {
  let text = ""
  let style = AnsiStyle.plain
  for (const span of spans) {
    text += style.changeTo(span.style) + span.text
    style = span.style
  }
  return text + style.changeTo(AnsiStyle.plain)
}

function lastLineWidth(text: string): number {
  return stringWidth(text.slice(text.lastIndexOf("\n") + 1))
}
