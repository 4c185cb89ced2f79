import type { BorderCharacters, BorderSide } from "../cells/border.js"
import type { Cell } from "../cells/screen-capture.js"
import type { RGBA } from "../color/rgba.js"
import type { CellBox } from "../layout/layout-style.js"

/** What a command does, apart from where. `RGBA.default` stands for the back end's own text or background colour. */
export type Drawing =
  | { readonly type: "rectangle"; readonly color: RGBA }
  | {
      readonly type: "border"
      readonly color: RGBA
      readonly sides: readonly BorderSide[]
      readonly characters: BorderCharacters
    }
  | {
      /** One row, with no tab and no control character. */
      readonly type: "text"
      readonly text: string
      readonly fg: RGBA
      readonly bg: RGBA
      readonly attributes: number
      readonly link: string | undefined
    }
  | { readonly type: "image"; readonly cells: readonly (readonly Cell[])[] }
  | { readonly type: "custom"; readonly data: unknown }
  /** What follows shows only within the box, up to the matching `clip-end`. Clips nest. */
  | { readonly type: "clip" | "clip-end" }

/** One step of drawing a screen. Later ones lie on top. */
export type RenderCommand = Drawing & {
  /** That of the element, which may have several commands. */
  readonly id: string
  readonly box: CellBox
  /** The element's, times that of those around it. */
  readonly opacity: number
}
