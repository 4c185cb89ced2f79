// What a widget is written with, besides `Renderable` and the rest of quoin/core. The built-in ones use nothing else.

export { clamp } from "./base/clamp.js"
export { toError } from "./base/errors.js"
export { firstIndex } from "./base/first-index.js"
export { BORDER_SIDES, BORDER_STYLES, JUNCTIONS } from "./cells/border.js"
export { createBuffer, holdsCells, type OffscreenBuffer } from "./cells/cell-buffer.js"
export type { Point } from "./cells/frame-encoder.js"
export { loadBytes, loadText } from "./files/load-file.js"
export { ENTER_KEYS } from "./input/key-event.js"
export { formatChord } from "./keymap/parse-key.js"
export { type Edges, NO_EDGES } from "./layout/layout-style.js"
export { type PrintJob, type PrintQueue, printQueueOf } from "./scene/print-queue.js"
export { highlightAt } from "./scene/selection/highlight-at.js"
export type { SelectableText, TextRange } from "./scene/selection/selection.js"
export type { FindableText } from "./scene/selection/text-finder.js"
export { ANY_TEXT } from "./scene/tree/command-table.js"
export {
  boxOf,
  contentBoxOf,
  type ElementBox,
  hasTabStopWithin,
  laidOutBoxOf,
  setParts,
} from "./scene/tree/element-box.js"
export { themeOf, themeOverridesOf } from "./scene/tree/inherited-theme.js"
export { WHEEL_ROWS } from "./scene/tree/mouse-event.js"
export {
  COLOR,
  defineProps,
  finite,
  HANDLER,
  oneOf,
  type Prop,
  type PropTable,
  type WithDefaults,
} from "./scene/tree/props.js"
export type { SoftWrap, TextRows } from "./scene/tree/text-rows.js"
export { drawPicture, type RawPixels } from "./terminal/pictures.js"
export { dropControls, dropEscapes, showControls, spellControls } from "./text/controls.js"
export { countGraphemes, graphemeEnd, graphemeStart, lengthOfGraphemes, WORD } from "./text/graphemes.js"
export { ELLIPSIS, type TruncateAt, truncate, truncationRange } from "./text/truncate.js"
export { alignedOffset, expandTabs, isPrintableAscii, offsetAtColumn, type TextAlign, widthAt } from "./text/width.js"
export { type Line, wrapText } from "./text/wrap.js"
export { checkStep, snapNumber, stepNumber } from "./values/number.js"
export { LIST_COMMANDS, ListModel, type ListView, NO_ROW, nearestRow, topShowing } from "./widgets/list/list-model.js"
