import type { LayoutStyle } from "@quoin/core"
import type { Color } from "../ansi/colorize.js"

/** The glyphs of a border. */
export type BorderGlyphs = Readonly<
  Record<"topLeft" | "top" | "topRight" | "right" | "bottomRight" | "bottom" | "bottomLeft" | "left", string>
>

type BorderName = "single" | "double" | "round" | "bold" | "singleDouble" | "doubleSingle" | "classic" | "arrow"
type Overflow = "visible" | "hidden"
/** Ink types its percentages as any string. */
type Sized =
  | "width"
  | "height"
  | "minWidth"
  | "minHeight"
  | "maxWidth"
  | "maxHeight"
  | "flexBasis"
  | "top"
  | "right"
  | "bottom"
  | "left"

/** How a box is laid out and drawn. It is a row that shrinks, unless told otherwise. */
export interface BoxStyle
  extends Readonly<Omit<LayoutStyle, Sized | "overflow">>,
    Readonly<Partial<Record<Sized, number | string | undefined>>> {
  readonly display?: "flex" | "none" | undefined
  readonly overflow?: Overflow | undefined
  readonly overflowX?: Overflow | undefined
  readonly overflowY?: Overflow | undefined
  /** Moves the children left by this many columns. */
  readonly contentOffsetX?: number | undefined
  /** Moves the children up by this many rows. */
  readonly contentOffsetY?: number | undefined
  /** Fills the box within its border. Texts in it take it over. */
  readonly backgroundColor?: Color | undefined
  readonly borderStyle?: BorderName | BorderGlyphs | undefined
  readonly borderColor?: Color | undefined
  readonly borderDimColor?: boolean | undefined
  readonly borderBackgroundColor?: Color | undefined
  /** Defaults to true. */
  readonly borderTop?: boolean | undefined
  readonly borderTopColor?: Color | undefined
  readonly borderTopDimColor?: boolean | undefined
  readonly borderTopBackgroundColor?: Color | undefined
  /** Defaults to true. */
  readonly borderRight?: boolean | undefined
  readonly borderRightColor?: Color | undefined
  readonly borderRightDimColor?: boolean | undefined
  readonly borderRightBackgroundColor?: Color | undefined
  /** Defaults to true. */
  readonly borderBottom?: boolean | undefined
  readonly borderBottomColor?: Color | undefined
  readonly borderBottomDimColor?: boolean | undefined
  readonly borderBottomBackgroundColor?: Color | undefined
  /** Defaults to true. */
  readonly borderLeft?: boolean | undefined
  readonly borderLeftColor?: Color | undefined
  readonly borderLeftDimColor?: boolean | undefined
  readonly borderLeftBackgroundColor?: Color | undefined
}
