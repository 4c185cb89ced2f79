import { clamp } from "../clamp.js"
import type { CommandTable } from "../scene/command-table.js"
import type { RenderContext } from "../scene/render-context.js"
import { ScrollBoxRenderable } from "../widgets/scroll-box.js"
import { SCROLL_COMMANDS } from "../widgets/scroll-commands.js"
import { TextRenderable } from "../widgets/text.js"
import type { LogLine } from "./console-log.js"
import { LAYERS } from "./layers.js"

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
