import { clamp } from "../base/clamp.js"
import type { CommandTable } from "../scene/tree/command-table.js"
import { LAYERS } from "../scene/tree/layers.js"
import type { RenderContext } from "../scene/tree/render-context.js"
import type { StreamName } from "../terminal/io/streams.js"
import { ScrollBoxRenderable } from "../widgets/scroll/scroll-box.js"
import { SCROLL_COMMANDS } from "../widgets/scroll/scroll-commands.js"
import { TextRenderable } from "../widgets/text.js"

export interface LogLine {
  readonly text: string
  readonly stream: StreamName
}

const MAX_LINES = 1000
const MAX_LINE_LENGTH = 2000
/** The colours that `console.log` adds for a terminal. */
const STYLING = /\x1b\[[\d;:]*m/g

/** The latest lines that were printed. */
export class ConsoleLog {
  #lines: LogLine[] = []
  /** The last line has not ended yet. */
  #isOpen = false

  get lines(): readonly LogLine[] {
    return this.#lines.slice(-MAX_LINES)
  }

  add(text: string, stream: StreamName): void {
    const begun = this.#isOpen && this.#lines.at(-1)?.stream === stream ? this.#lines.pop()!.text : ""
    const rows = (begun + text).split("\n")
    this.#isOpen = rows.at(-1) !== ""
    if (!this.#isOpen) rows.pop()
    for (const row of rows.slice(-MAX_LINES)) {
      const line = row.replace(STYLING, "").slice(0, MAX_LINE_LENGTH)
      // A slice keeps the whole of a long text alive, and a copy does not.
      this.#lines.push({ text: text.length > MAX_LINE_LENGTH ? structuredClone(line) : line, stream })
    }
    // Trimming only once it has doubled keeps the cost of a line constant.
    if (this.#lines.length >= 2 * MAX_LINES) this.#lines = this.#lines.slice(-MAX_LINES)
  }

  clear(): void {
    this.#lines = []
  }
}

export const ConsolePosition = { TOP: "top", BOTTOM: "bottom", LEFT: "left", RIGHT: "right" } as const
export type ConsolePosition = (typeof ConsolePosition)[keyof typeof ConsolePosition]

const SIZE_STEP = 10

export const CONSOLE_COMMANDS: CommandTable<ConsolePanel> = {
  ...SCROLL_COMMANDS,
  "console.grow": { title: "larger", hint: "resize", keys: ["+", "="], run: (panel) => panel.growBy(SIZE_STEP) },
  "console.shrink": { title: "smaller", hint: "resize", keys: ["-"], run: (panel) => panel.growBy(-SIZE_STEP) },
  "console.clear": { title: "clear", keys: ["ctrl+l"], run: (panel) => panel.owner.clear() },
  "console.close": { title: "close", hint: true, keys: ["escape"], run: (panel) => panel.owner.hide() },
}

interface Owner {
  readonly position: ConsolePosition
  sizePercent: number
  clear(): void
  hide(): void
}

/** The console on the screen. */
export class ConsolePanel extends ScrollBoxRenderable {
  readonly owner: Owner
  readonly #rows = new Map<LogLine, TextRenderable>()

  constructor(ctx: RenderContext, owner: Owner) {
    const point = owner.position === "top" || owner.position === "left" ? "left-top" : "right-bottom"
    super(ctx, {
      id: "quoin-console",
      floating: { attachTo: "root", attachPoints: { element: point, parent: point }, zIndex: LAYERS.console },
      border: true,
      title: " Console ",
      backgroundColor: "default",
      stickyScroll: "bottom",
      selectable: true,
    })
    this.owner = owner
    this.growBy(0)
  }

  override get commands(): CommandTable<never> {
    return CONSOLE_COMMANDS
  }

  growBy(percent: number): void {
    const { owner } = this
    owner.sizePercent = clamp(owner.sizePercent + percent, SIZE_STEP, 100)
    const isUpright = owner.position === "left" || owner.position === "right"
    this.width = `${isUpright ? owner.sizePercent : 100}%`
    this.height = `${isUpright ? 100 : owner.sizePercent}%`
    this.minHeight = 3
  }

  /** Lines only ever leave, or come at the end. */
  show(lines: readonly LogLine[]): void {
    const wanted = new Set(lines)
    for (const [line, row] of this.#rows) if (!wanted.has(line) && this.#rows.delete(line)) row.destroy()
    for (const line of lines) {
      if (this.#rows.has(line)) continue
      const isError = line.stream === "stderr"
      const row = new TextRenderable(this.ctx, {
        content: `${isError ? "!" : " "} ${line.text}`,
        fg: isError ? "ansi-red" : undefined,
      })
      this.#rows.set(line, row)
      this.add(row)
    }
  }
}
