import type { Edges, LayoutStyle } from "../layout/layout-style.js"
import type { CommandTable } from "../scene/command-table.js"
import { firstTabStopWithin } from "../scene/focus.js"
import type { MouseEvent } from "../scene/mouse-event.js"
import { defineProps, oneOf, type Prop, type PropTable, type WithDefaults } from "../scene/props.js"
import type { RenderContext } from "../scene/render-context.js"
import type { SceneNode } from "../scene/scene-node.js"
import { type BoxOptions, BoxRenderable } from "./box.js"
import { ScrollAxis } from "./scroll-axis.js"
import { type ScrollBarOptions, ScrollBarRenderable } from "./scroll-bar.js"
import { WHEEL_ROWS } from "./wheel-rows.js"

type Edge = "top" | "bottom" | "left" | "right"
/** Rows alone, or both directions. */
type ScrollAmount = number | { readonly x?: number; readonly y?: number }

interface ScrollBoxProps {
  scrollX?: boolean | undefined
  scrollY?: boolean | undefined
  /** Follows the end while the view is there. An edge here stands for `stickyStart` as well. */
  stickyScroll?: boolean | Edge | undefined
  /** The edge at which a sticky view starts. */
  stickyStart?: Edge | undefined
  viewportOptions?: BoxOptions | undefined
  contentOptions?: BoxOptions | undefined
  scrollbarOptions?: Pick<ScrollBarOptions, "trackOptions" | "visible"> | undefined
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

export const SCROLL_COMMANDS: CommandTable<ScrollBoxRenderable> = {
  "scroll.up": { title: "scroll up", keys: ["up"], run: (box) => box.scrollBy(-1) },
  "scroll.down": { title: "scroll down", keys: ["down"], run: (box) => box.scrollBy(1) },
  "scroll.left": { title: "scroll left", keys: ["left"], run: (box) => box.scrollBy({ x: -1 }) },
  "scroll.right": { title: "scroll right", keys: ["right"], run: (box) => box.scrollBy({ x: 1 }) },
  "scroll.page-up": { title: "page up", keys: ["pageup"], run: (box) => box.scrollBy(-1, "viewport") },
  "scroll.page-down": { title: "page down", keys: ["pagedown"], run: (box) => box.scrollBy(1, "viewport") },
  "scroll.home": { title: "top", keys: ["home"], run: (box) => box.scrollTo(0) },
  "scroll.end": { title: "bottom", keys: ["end"], run: (box) => box.scrollTo(Number.POSITIVE_INFINITY) },
}

export interface ScrollBoxRenderable extends WithDefaults<ScrollBoxProps, "scrollX" | "scrollY"> {}

/** A window on content of any size. Only what shows is painted, and scrolling never lays out. */
export class ScrollBoxRenderable extends BoxRenderable {
  readonly viewport: BoxRenderable
  /** Holds the children. */
  readonly content: BoxRenderable
  readonly verticalScrollBar: ScrollBarRenderable
  readonly horizontalScrollBar: ScrollBarRenderable
  readonly #rows: ScrollAxis
  readonly #columns: ScrollAxis

  constructor(ctx: RenderContext, options: ScrollBoxOptions = {}) {
    super(ctx, { overflow: "hidden", ...options, ...WITHOUT_CONTENT_STYLES })
    const onSizeChange = (): void => this.#measureRange()
    this.viewport = new BoxRenderable(ctx, { overflow: "scroll", flexGrow: 1, flexShrink: 1, onSizeChange })
    this.content = new BoxRenderable(ctx, { flexGrow: 1, flexShrink: 0, onSizeChange })
    this.verticalScrollBar = this.#createBar({ orientation: "vertical", top: 0, right: 0 })
    this.horizontalScrollBar = this.#createBar({ orientation: "horizontal", left: 0, bottom: 0 })
    this.#rows = new ScrollAxis(this.verticalScrollBar, this.content, (distance) => this.#hintScroll(distance))
    this.#columns = new ScrollAxis(this.horizontalScrollBar, this.content, () => {})
    this.viewport.add(this.content)
    for (const part of [this.viewport, this.verticalScrollBar, this.horizontalScrollBar])
      this.sceneNode.insert(part.sceneNode, undefined)
    applyProps(this, options)
    this.arrange()
  }

  get scrollTop(): number {
    this.#layOut()
    return this.#rows.position
  }

  set scrollTop(row: number) {
    this.scrollTo(row)
  }

  get scrollLeft(): number {
    this.#layOut()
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

  /** Scrolls to a row, or to a column and a row. Returns whether it moved. */
  scrollTo(position: ScrollAmount): boolean {
    this.#layOut()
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
    if (!event.scroll) return
    const { direction, delta } = event.scroll
    const distance = (direction === "up" || direction === "left" ? -delta : delta) * WHEEL_ROWS
    const sideways = direction === "left" || direction === "right" || event.modifiers.shift || !this.scrollY
    // At its end it leaves the wheel to a scroll box around it.
    if (this.scrollBy(sideways ? { x: distance } : distance)) event.preventDefault()
  }

  /** @internal */
  override get childHost(): SceneNode {
    return this.content.sceneNode
  }

  /** @internal */
  override get focusableByDefault(): boolean {
    return true
  }

  /** @internal Its keys bubble up from whatever has the focus inside, so it needs a stop only if nothing there does. */
  override get isTabStop(): boolean {
    return this.focusable && firstTabStopWithin(this.sceneNode) === undefined
  }

  /** @internal */
  override get commands(): CommandTable<ScrollBoxRenderable> {
    return SCROLL_COMMANDS
  }

  /** @internal */
  override revealBox({ top, right, bottom, left }: Edges): void {
    const { x, y } = this.viewport
    this.#rows.reveal(top - y, bottom - y)
    this.#columns.reveal(left - x, right - x)
  }

  /** @internal A bar keeps its room even while it is not needed, so that content never reflows when it appears. */
  arrange(): void {
    const { scrollX, scrollY, viewport, content } = this
    const showsBars = this.scrollbarOptions?.visible ?? true
    const columnForBar = Number(scrollY && showsBars)
    const rowForBar = Number(scrollX && showsBars)
    const trackOptions = this.scrollbarOptions?.trackOptions
    Object.assign(this.verticalScrollBar, { visible: columnForBar > 0, bottom: rowForBar, trackOptions })
    Object.assign(this.horizontalScrollBar, { visible: rowForBar > 0, right: columnForBar, trackOptions })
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
    const bar = new ScrollBarRenderable(this.ctx, { position: "absolute", ...options })
    bar.controls = this
    return bar
  }

  #layOut(): void {
    this.sceneNode.scene?.layOut()
  }

  #measureRange(): void {
    const viewport = this.viewport.sceneNode
    const content = this.content.sceneNode
    this.#rows.resize(this.scrollY ? content.height : 0, viewport.height)
    this.#columns.resize(this.scrollX ? content.width : 0, viewport.width)
  }

  #hintScroll(distance: number): void {
    const { sceneNode: node } = this.viewport
    const box = node.visiblePart(0, 0, node.width, node.height)
    if (box) node.scene?.damage.addScroll(box.right - box.left, box.top, box.bottom, distance)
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
  viewportOptions: partOptions("viewport"),
  contentOptions: partOptions("content"),
} satisfies PropTable<ScrollBoxRenderable, ScrollBoxProps>)
