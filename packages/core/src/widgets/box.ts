import {
  BORDER_SIDES,
  BORDER_STYLES,
  type BorderCharacters,
  type BorderSide,
  type BorderStyle,
  JUNCTIONS,
} from "../cells/border.js"
import type { OptimizedBuffer } from "../cells/optimized-buffer.js"
import type { ColorInput } from "../color/parse-color.js"
import { NO_EDGES } from "../layout/layout-style.js"
import { boxOf } from "../scene/tree/element-box.js"
import { themeOverridesOf } from "../scene/tree/inherited-theme.js"
import { COLOR, defineProps, oneOf, type Prop, type PropTable } from "../scene/tree/props.js"
import type { RenderContext } from "../scene/tree/render-context.js"
import { Renderable, type RenderableEventMap } from "../scene/tree/renderable.js"
import type { RenderableOptions } from "../scene/tree/renderable-options.js"
import { truncate } from "../text/truncate.js"
import { alignedOffset, stringWidth, type TextAlign } from "../text/width.js"

interface BoxProps {
  backgroundColor?: ColorInput | undefined
  /** All sides, none, or those listed. Defaults to true if a border style is given. */
  border?: boolean | readonly BorderSide[] | undefined
  /** Draws a line in each gap between its children, which joins the border. `gap` then defaults to 1. */
  borderBetween?: boolean | undefined
  borderStyle?: BorderStyle | undefined
  customBorderChars?: BorderCharacters | undefined
  borderColor?: ColorInput | undefined
  /** Without this, or without colour, the focus shows as a heavier border. */
  focusedBorderColor?: ColorInput | undefined
  /** Stands in the top border. */
  title?: string | undefined
  titleAlignment?: TextAlign | undefined
  titleColor?: ColorInput | undefined
}

export interface BoxOptions extends RenderableOptions, BoxProps {}

const NO_SIDES: readonly BorderSide[] = []
/** The corner and one cell of line on each side of a title. */
const TITLE_INSET = 2

function sidesOf({ border, borderStyle, customBorderChars }: BoxProps): readonly BorderSide[] {
  if (typeof border === "object") return border
  return (border ?? borderStyle ?? customBorderChars) ? BORDER_SIDES : NO_SIDES
}

// biome-ignore lint/correctness/noUnusedVariables: a merged interface has to repeat the type parameters of its class.
export interface BoxRenderable<Events> extends BoxProps {}

/** A container, with a background, a border and a title if wanted. */
export class BoxRenderable<Events extends RenderableEventMap = RenderableEventMap> extends Renderable<Events> {
  constructor(ctx: RenderContext, options: BoxOptions = {}) {
    super(ctx, options)
    applyProps(this as BoxRenderable, options)
  }

  override renderSelf(buffer: OptimizedBuffer): void {
    const { backgroundColor } = this
    const { width, height, border, followsChildren } = boxOf(this)
    if (backgroundColor) buffer.fillRect(this.x, this.y, width, height, backgroundColor)
    if (border === NO_EDGES && !followsChildren) return

    const { x, y } = this
    const color = borderColorOf(this)
    const characters = this.#characters()
    if (border !== NO_EDGES) buffer.drawBorder(x, y, width, height, { characters, sides: sidesOf(this), color })
    if (this.borderBetween) drawLinesBetween(buffer, this, characters, color)
    if (!this.title || border.top === 0) return
    const room = width - 2 * TITLE_INSET
    const title = truncate(this.title, room)
    buffer.drawText(
      title,
      x + TITLE_INSET + alignedOffset(stringWidth(title), room, this.titleAlignment),
      y,
      this.titleColor ?? color,
    )
  }

  #characters(): BorderCharacters {
    const { unicode, colorDepth } = this.ctx.capabilities
    const style = this.borderStyle ?? themeOverridesOf(this).borderStyle ?? "single"
    if (this.focused && (!this.focusedBorderColor || colorDepth === "none")) {
      if (!unicode || style === "ascii") return { ...BORDER_STYLES.ascii, horizontal: "=" }
      return BORDER_STYLES[style === "heavy" ? "double" : "heavy"]
    }
    return this.customBorderChars ?? BORDER_STYLES[unicode ? style : "ascii"]
  }
}

/** The colour of a box's border as it is now. */
export function borderColorOf(box: BoxRenderable): ColorInput | undefined {
  return (box.focused ? box.focusedBorderColor : undefined) ?? box.borderColor ?? themeOverridesOf(box).colors.border
}

const BORDER: Prop<BoxRenderable> = {
  changed(box) {
    const sides = sidesOf(box)
    const node = boxOf(box)
    box.requestRender()
    if (BORDER_SIDES.every((side) => node.border[side] === Number(sides.includes(side)))) return
    const [top = 0, right = 0, bottom = 0, left = 0] = BORDER_SIDES.map((side) => Number(sides.includes(side)))
    node.setBorder(sides.length > 0 ? { top, right, bottom, left } : NO_EDGES)
  },
}

const BORDER_BETWEEN: Prop<BoxRenderable> = {
  changed(box) {
    boxOf(box).followsChildren = box.borderBetween === true
    boxOf(box).setDefaultGap(box.borderBetween ? 1 : undefined)
    box.requestRender()
  },
}

function checkSides(border: BoxProps["border"]): BoxProps["border"] {
  if (typeof border === "object") for (const side of border) oneOf(...BORDER_SIDES)(side, "A border side")
  return border
}

const applyProps = defineProps(BoxRenderable, {
  backgroundColor: COLOR,
  border: { ...BORDER, parse: checkSides },
  borderStyle: { ...BORDER, parse: oneOf(...Object.keys(BORDER_STYLES)) },
  borderBetween: BORDER_BETWEEN,
  customBorderChars: BORDER,
  borderColor: COLOR,
  focusedBorderColor: COLOR,
  title: {},
  titleAlignment: { parse: oneOf("left", "center", "right") },
  titleColor: COLOR,
} satisfies PropTable<BoxRenderable, BoxProps>)

/** The middle of each gap between children that are in the flow. Children that wrap have no gaps in common. */
function linesOf(box: Renderable, isRow: boolean): number[] {
  if (boxOf(box).style.flexWrap?.startsWith("wrap")) return []
  const spans = box
    .getChildren()
    .filter((child) => child.visible && !child.floating && child.position !== "absolute")
    .map(boxOf)
    .map(({ left, top, width, height }) =>
      isRow ? { start: left, end: left + width } : { start: top, end: top + height },
    )
    .sort((a, b) => a.start - b.start)
  return spans.slice(1).flatMap(({ start }, index) => {
    const { end } = spans[index]!
    return start > end ? [(end + start - 1) >> 1] : []
  })
}

/** Draws a line between each two children of a box that is being painted, from one side of it to the other. */
function drawLinesBetween(
  buffer: OptimizedBuffer,
  box: Renderable,
  { horizontal, vertical }: BorderCharacters,
  color: ColorInput | undefined,
): void {
  const { x, y } = box
  const { width, height, border, style } = boxOf(box)
  const isRow = style.flexDirection?.startsWith("row") === true
  const [top = horizontal, bottom = horizontal, left = vertical, right = vertical] = JUNCTIONS[horizontal] ?? ""
  for (const at of linesOf(box, isRow)) {
    if (isRow) {
      if (at >= width - border.right) return
      for (let row = border.top; row < height - border.bottom; row++) buffer.drawText(vertical, x + at, y + row, color)
      if (border.top) buffer.drawText(top, x + at, y, color)
      if (border.bottom) buffer.drawText(bottom, x + at, y + height - 1, color)
    } else {
      if (at >= height - border.bottom) return
      buffer.drawText(horizontal.repeat(width), x, y + at, color)
      if (border.left) buffer.drawText(left, x, y + at, color)
      if (border.right) buffer.drawText(right, x + width - 1, y + at, color)
    }
  }
}
