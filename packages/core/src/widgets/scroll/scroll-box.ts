import type { Edges, LayoutStyle } from "../../layout/layout-style.js"
import type { CommandTable } from "../../scene/tree/command-table.js"
import { boxOf, hasTabStopWithin, laidOutBoxOf, setParts } from "../../scene/tree/element-box.js"
import { type MouseEvent, WHEEL_ROWS } from "../../scene/tree/mouse-event.js"
import { defineProps, HANDLER, oneOf, type Prop, type PropTable, type WithDefaults } from "../../scene/tree/props.js"
import type { RenderContext } from "../../scene/tree/render-context.js"
import type { Renderable, RenderableEventMap } from "../../scene/tree/renderable.js"
import { type BoxOptions, BoxRenderable } from "../box.js"
import { ScrollAnchor } from "./scroll-anchor.js"
import { ScrollAxis } from "./scroll-axis.js"
import { type ScrollBarOptions, ScrollBarRenderable } from "./scroll-bar.js"
import { SCROLL_COMMANDS, type ScrollAmount } from "./scroll-commands.js"

type Edge = "top" | "bottom" | "left" | "right"

/** Where a scroll box stands, in cells. */
export interface ScrollState {
  readonly scrollTop: number
  readonly scrollLeft: number
  readonly scrollHeight: number
  readonly scrollWidth: number
  readonly viewportHeight: number
  readonly viewportWidth: number
  readonly atTop: boolean
  readonly atBottom: boolean
}

interface ScrollBoxEventMap extends RenderableEventMap {
  scroll: [state: ScrollState]
}

interface ScrollBoxProps {
  scrollX?: boolean | undefined
  scrollY?: boolean | undefined
  /** Follows the end while the view is there. An edge here stands for `stickyStart` as well. */
  stickyScroll?: boolean | Edge | undefined
  /** The edge at which a sticky view starts. */
  stickyStart?: Edge | undefined
  /** Keeps what is in view still while content above it changes. Defaults to true. */
  scrollAnchor?: boolean | undefined
  /** Dragging the content scrolls it, in place of selecting its text. */
  dragToScroll?: boolean | undefined
  /** Accepted for apps that come from OpenTUI. What is out of view is never painted. */
  viewportCulling?: boolean | undefined
  rootOptions?: BoxOptions | undefined
  /** The viewport is its own wrapper, so these go to it as well. */
  wrapperOptions?: BoxOptions | undefined
  viewportOptions?: BoxOptions | undefined
  contentOptions?: BoxOptions | undefined
  scrollbarOptions?: Pick<ScrollBarOptions, "trackOptions" | "showArrows" | "visible"> | undefined
  /** Called after it has moved, for whatever reason. */
  onScroll?: ((state: ScrollState) => void) | undefined
}

export interface ScrollBoxOptions extends BoxOptions, ScrollBoxProps {}

/** These arrange the children, so they go to the content. */
const CONTENT_STYLES = [
  "flexDirection",
  "flexWrap",
  "justifyContent",
  "alignItems",
  "alignContent",
  "gap",
  "rowGap",
  "columnGap",
  "padding",
  "paddingX",
  "paddingY",
  "paddingTop",
  "paddingRight",
  "paddingBottom",
  "paddingLeft",
] as const
const WITHOUT_CONTENT_STYLES = Object.fromEntries(CONTENT_STYLES.map((name) => [name, undefined]))

export interface ScrollBoxRenderable extends WithDefaults<ScrollBoxProps, "scrollX" | "scrollY" | "scrollAnchor"> {}

/** A window on content of any size. Only what shows is painted, and scrolling never lays out. */
export class ScrollBoxRenderable extends BoxRenderable<ScrollBoxEventMap> {
  readonly viewport: BoxRenderable
  /** Holds the children. */
  readonly content: BoxRenderable
  readonly verticalScrollBar: ScrollBarRenderable
  readonly horizontalScrollBar: ScrollBarRenderable
  readonly #rows: ScrollAxis
  readonly #columns: ScrollAxis
  readonly #anchor: ScrollAnchor
  readonly #drag = new DragScroll(this)

  constructor(ctx: RenderContext, options: ScrollBoxOptions = {}) {
    super(ctx, { overflow: "hidden", ...options, ...WITHOUT_CONTENT_STYLES })
    const onSizeChange = (): void => this.#measureRange()
    this.viewport = new BoxRenderable(ctx, { overflow: "scroll", flexGrow: 1, flexShrink: 1, onSizeChange })
    this.content = new BoxRenderable(ctx, { flexGrow: 1, flexShrink: 0, onSizeChange })
    this.verticalScrollBar = this.#createBar({ orientation: "vertical", top: 0, right: 0 })
    this.horizontalScrollBar = this.#createBar({ orientation: "horizontal", left: 0, bottom: 0 })
    this.#rows = new ScrollAxis(this.verticalScrollBar, this.content, () => this.#moved())
    this.#columns = new ScrollAxis(this.horizontalScrollBar, this.content, () => this.#moved())
    this.#anchor = new ScrollAnchor(this.content, this.#rows)
    this.#rows.onScrollTo = (distance) => {
      this.#anchor.update()
      this.#hintScroll(distance)
    }
    this.viewport.add(this.content)
    setParts(this, [this.viewport, this.verticalScrollBar, this.horizontalScrollBar], this.content)
    applyProps(this, options)
    this.arrange()
  }

  get scrollTop(): number {
    laidOutBoxOf(this)
    return this.#rows.position
  }

  set scrollTop(row: number) {
    this.scrollTo(row)
  }

  get scrollLeft(): number {
    laidOutBoxOf(this)
    return this.#columns.position
  }

  set scrollLeft(column: number) {
    this.scrollTo({ x: column })
  }

  get scrollHeight(): number {
    return this.content.height
  }

  get scrollWidth(): number {
    return this.content.width
  }

  get scrollState(): ScrollState {
    const { scrollTop, scrollLeft, scrollHeight, scrollWidth } = this
    const viewportHeight = this.#rows.viewportSize
    const viewportWidth = this.#columns.viewportSize
    const ends = { atTop: scrollTop === 0, atBottom: scrollTop === this.#rows.last }
    return { scrollTop, scrollLeft, scrollHeight, scrollWidth, viewportHeight, viewportWidth, ...ends }
  }

  /** Scrolls as little as it takes to show the element with this id. */
  scrollChildIntoView(id: string): void {
    this.content.findDescendantById(id)?.scrollIntoView()
  }

  /** Scrolls to a row, or to a column and a row. Returns whether it moved. */
  scrollTo(position: ScrollAmount): boolean {
    laidOutBoxOf(this)
    const { x, y } = toAxes(position)
    const movedSideways = x !== undefined && this.#columns.scrollTo(x)
    return (y !== undefined && this.#rows.scrollTo(y)) || movedSideways
  }

  /** Scrolls by cells, or by the size of the viewport. Returns whether it moved. */
  scrollBy(distance: ScrollAmount, unit: "cell" | "viewport" = "cell"): boolean {
    const { x, y } = toAxes(distance)
    const { width, height } = unit === "viewport" ? this.viewport : { width: 1, height: 1 }
    return this.scrollTo({
      x: x ? this.scrollLeft + x * width : undefined,
      y: y ? this.scrollTop + y * height : undefined,
    })
  }

  override onMouseEvent(event: MouseEvent): void {
    if (this.dragToScroll) this.#drag.follow(event)
    if (!event.scroll) return
    const { direction, delta } = event.scroll
    const distance = (direction === "up" || direction === "left" ? -delta : delta) * WHEEL_ROWS
    const sideways = direction === "left" || direction === "right" || event.modifiers.shift || !this.scrollY
    // At its end it leaves the wheel to a scroll box around it.
    if (this.scrollBy(sideways ? { x: distance } : distance)) event.preventDefault()
  }

  override get focusableByDefault(): boolean {
    return true
  }

  /** Its keys bubble up from whatever has the focus inside, so it needs a stop only if nothing there does. */
  override get isTabStop(): boolean {
    return this.focusable && !hasTabStopWithin(this)
  }

  override get commands(): CommandTable<never> {
    return SCROLL_COMMANDS
  }

  override revealBox({ top, right, bottom, left }: Edges): void {
    const { border, screenX, screenY } = boxOf(this.viewport)
    const x = screenX + border.left
    const y = screenY + border.top
    this.#rows.reveal(top - y, bottom - y)
    this.#columns.reveal(left - x, right - x)
  }

  override didLayOut(): void {
    if (this.scrollAnchor) this.#anchor.hold()
    this.#hintScroll(this.#anchor.update())
  }

  /** @internal A bar keeps its room even while it is not needed, so that content never reflows when it appears. */
  arrange(): void {
    const { scrollX, scrollY, viewport, content } = this
    const showsBars = this.scrollbarOptions?.visible ?? true
    const columnForBar = Number(scrollY && showsBars)
    const rowForBar = Number(scrollX && showsBars)
    const { trackOptions, showArrows } = this.scrollbarOptions ?? {}
    Object.assign(this.verticalScrollBar, { visible: columnForBar > 0, bottom: rowForBar, trackOptions, showArrows })
    Object.assign(this.horizontalScrollBar, { visible: rowForBar > 0, right: columnForBar, trackOptions, showArrows })
    // Yoga leaves a scrolling box's children unbounded along its main axis only.
    Object.assign(viewport, {
      marginRight: columnForBar,
      marginBottom: rowForBar,
      flexDirection: scrollX ? "row" : "column",
    })
    Object.assign(
      content,
      scrollX && scrollY
        ? { alignSelf: "flex-start", minHeight: "100%" }
        : { alignSelf: undefined, minHeight: undefined },
    )
    this.#measureRange()
  }

  /** @internal */
  stick(): void {
    const { stickyScroll } = this
    const start = this.stickyStart ?? stickyScroll
    for (const [axis, end] of [
      [this.#rows, "bottom"],
      [this.#columns, "right"],
    ] as const) {
      axis.isSticky = Boolean(stickyScroll) && (end === "right") === (start === "left" || start === "right")
      axis.isStuck = axis.isSticky && start === end
    }
    this.#measureRange()
  }

  #createBar(options: ScrollBarOptions): ScrollBarRenderable {
    const bar = new ScrollBarRenderable(this.ctx, { position: "absolute", focusable: false, ...options })
    bar.controls = this
    return bar
  }

  #measureRange(): void {
    const { width, height, border } = boxOf(this.viewport)
    const content = boxOf(this.content)
    this.#rows.resize(this.scrollY ? content.height : 0, height - border.top - border.bottom)
    this.#columns.resize(this.scrollX ? content.width : 0, width - border.left - border.right)
  }

  #hintScroll(rows: number): void {
    if (rows !== 0) boxOf(this.viewport).hintScroll(rows)
  }

  #moved(): void {
    const state = this.scrollState
    this.emit("scroll", state)
    this.onScroll?.(state)
  }
}

function toAxes(amount: ScrollAmount): Exclude<ScrollAmount, number> {
  return typeof amount === "object" ? amount : { y: amount }
}

function partOptions(part: "viewport" | "content"): Prop<ScrollBoxRenderable> {
  return { changed: (box, options: BoxOptions | undefined) => void Object.assign(box[part], options) }
}

const ARRANGES: Prop<ScrollBoxRenderable> = { changed: (box) => box.arrange() }
const STICKS: Prop<ScrollBoxRenderable> = { changed: (box) => box.stick() }
const contentStyles = Object.fromEntries(
  CONTENT_STYLES.map((name) => [
    name,
    { changed: (box: ScrollBoxRenderable, value: never) => void Reflect.set(box.content, name, value) },
  ]),
) as PropTable<ScrollBoxRenderable, Pick<LayoutStyle, (typeof CONTENT_STYLES)[number]>>

const applyProps = defineProps(ScrollBoxRenderable, {
  ...contentStyles,
  scrollX: { ...ARRANGES, fallback: false },
  scrollY: { ...ARRANGES, fallback: true },
  scrollbarOptions: ARRANGES,
  stickyScroll: { ...STICKS, parse: oneOf(true, false, "top", "bottom", "left", "right") },
  stickyStart: { ...STICKS, parse: oneOf("top", "bottom", "left", "right") },
  scrollAnchor: { ...HANDLER, fallback: true },
  dragToScroll: HANDLER,
  viewportCulling: HANDLER,
  onScroll: HANDLER,
  rootOptions: { changed: (box, options: BoxOptions | undefined) => void Object.assign(box, options) },
  wrapperOptions: partOptions("viewport"),
  viewportOptions: partOptions("viewport"),
  contentOptions: partOptions("content"),
} satisfies PropTable<ScrollBoxRenderable, ScrollBoxProps>)

interface View {
  readonly viewport: Renderable
  scrollBy(distance: ScrollAmount): boolean
}

/** Has the content of a view follow the pointer that holds it. */
class DragScroll {
  readonly #view: View
  #held: MouseEvent | undefined

  constructor(view: View) {
    this.#view = view
  }

  follow(event: MouseEvent): void {
    const held = this.#held
    if (event.type === "down") {
      this.#held = event.button === 0 && this.#view.viewport.contains(event.target) ? event : undefined
    } else if (event.type === "drag" && held?.target === event.target) {
      this.#held = event
      this.#view.scrollBy({ x: held.x - event.x, y: held.y - event.y })
      event.preventDefault()
    }
  }
}
