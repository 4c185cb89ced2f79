import type { OptimizedBuffer } from "../../cells/optimized-buffer.js"
import type { KeyEvent, PasteEvent } from "../../input/key-event.js"
import type { LayoutStyle } from "../../layout/layout-style.js"
import type { AriaProps } from "./aria.js"
import type { Floating } from "./floating-options.js"
import type { MouseEvent } from "./mouse-event.js"
import type { Renderable } from "./renderable.js"
import type { Transition } from "./transition-options.js"

type MouseHandler = ((event: MouseEvent) => void) | undefined
type RenderHook = ((this: Renderable, buffer: OptimizedBuffer, deltaTime: number) => void) | undefined

export interface MouseHandlers {
  /** Sees every mouse event, before its own handler does. */
  onMouse?: MouseHandler
  onMouseDown?: MouseHandler
  onMouseUp?: MouseHandler
  /** The left button was pressed and let go within the element. */
  onClick?: MouseHandler
  onMouseMove?: MouseHandler
  onMouseOver?: MouseHandler
  onMouseOut?: MouseHandler
  onMouseDrag?: MouseHandler
  onMouseDragEnd?: MouseHandler
  /** A drag ended here; `event.source` is where it began. */
  onMouseDrop?: MouseHandler
  onMouseScroll?: MouseHandler
}

/** What every element takes besides the layout props. */
export interface CommonProps extends MouseHandlers, AriaProps {
  /** Defaults to a name that is unique within the renderer. */
  id?: string | undefined
  /** A hidden element also leaves the layout. */
  visible?: boolean | undefined
  /** From 0 to 1, for the element and all within it. */
  opacity?: number | undefined
  /** The order among its siblings; higher lies on top. */
  zIndex?: number | undefined
  /** Moves it on the screen, and leaves the layout alone. */
  translateX?: number | undefined
  translateY?: number | undefined
  floating?: Floating | undefined
  transition?: Transition | undefined
  focusable?: boolean | undefined
  /** Whether the mouse selects the text within it. By default it does, unless the element takes clicks or drags. */
  selectable?: boolean | undefined
  /** Keeps frames coming, and paints the element in each. */
  live?: boolean | undefined
  /** Paints the element into a buffer of its own, which is reused until it asks to be painted again. */
  buffered?: boolean | undefined
  /** Means nothing to a terminal. Other back ends get it in a `custom` render command. */
  custom?: unknown
  renderBefore?: RenderHook
  renderAfter?: RenderHook
  /** Keys and pastes go to the focused element, and bubble from there. */
  onKeyDown?: ((key: KeyEvent) => void) | undefined
  onPaste?: ((event: PasteEvent) => void) | undefined
  onFocus?: (() => void) | undefined
  onBlur?: (() => void) | undefined
  onSizeChange?: ((this: Renderable) => void) | undefined
}

export interface RenderableOptions extends LayoutStyle, CommonProps {}
