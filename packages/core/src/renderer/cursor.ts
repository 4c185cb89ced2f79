import { clamp } from "../base/clamp.js"
import type { Point } from "../cells/frame-encoder.js"
import { rgbOf } from "../color/palette.js"
import { type ColorInput, parseColor } from "../color/parse-color.js"
import type { Scene } from "../scene/scene.js"
import type { CursorStyle, PointerShape } from "../terminal/modes/modes.js"
import type { TerminalSession } from "../terminal/session.js"
import { EditorRenderable } from "../widgets/editor/editor.js"

export interface CursorStyleOptions {
  readonly style?: CursorStyle
  readonly blinking?: boolean
  readonly color?: ColorInput
  /** The shape of the mouse pointer. */
  readonly cursor?: PointerShape
}

/** What the app has asked of the terminal's cursor. A focused editor's own colour goes before the app's. */
export class Cursor {
  /** Where the app has put it, in place of the focused element's caret. */
  wanted: Point | undefined
  readonly #session: TerminalSession
  readonly #scene: Scene
  #color: ColorInput | undefined
  #shownColor: ColorInput | undefined

  constructor(session: TerminalSession, scene: Scene) {
    this.#session = session
    this.#scene = scene
  }

  get position(): Point | undefined {
    if (!this.wanted) return undefined
    const { width, height } = this.#session.size
    return {
      x: clamp(Math.round(this.wanted.x) || 0, 0, width - 1),
      y: clamp(Math.round(this.wanted.y) || 0, 0, height - 1),
    }
  }

  setStyle({ style, blinking, color, cursor }: CursorStyleOptions): void {
    this.#session.setModes({ cursorStyle: style, cursorBlinking: blinking, pointer: cursor })
    if (color !== undefined) this.#color = parseColor(color)
    this.updateColor()
  }

  updateColor(): void {
    const focused = this.#scene.focus.current
    const color = (focused instanceof EditorRenderable ? focused.cursorColor : undefined) ?? this.#color
    if (color === this.#shownColor || this.#session.colorDepth === "none") return
    this.#shownColor = color
    const rgb = rgbOf(parseColor(color ?? "default").packed, -1)
    this.#session.setModes({ cursorColor: rgb < 0 ? undefined : rgb })
  }
}
