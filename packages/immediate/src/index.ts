export type { CellBox, RenderCommand } from "@quoin/core"
export {
  childId,
  close,
  type Directive,
  type ElementId,
  indexedId,
  localId,
  type OpenProps,
  open,
  type TextProps,
  text,
} from "./frames/directives.js"
export { createTerm, type Frame, type PointerEvent, type Term, type TermOptions } from "./frames/term.js"
export { getRenderCommands } from "./get-render-commands.js"
export type { PictureOptions } from "./pictures/look.js"
export { toHtml } from "./pictures/to-html.js"
export { toSvg } from "./pictures/to-svg.js"
export { type ImmediateApp, runImmediate } from "./widgets/run-immediate.js"
export type { Edit, Ui } from "./widgets/ui.js"
