/** A number of cells, or a share of the parent. */
export type Length = number | `${number}%`
export type Dimension = Length | "auto"
type Align = "flex-start" | "center" | "flex-end" | "stretch" | "baseline"
type Distribute = "space-between" | "space-around" | "space-evenly"

/** The flexbox props. Assigning `undefined` restores a prop's default. */
export interface LayoutStyle {
  width?: Dimension | undefined
  height?: Dimension | undefined
  minWidth?: Length | undefined
  minHeight?: Length | undefined
  maxWidth?: Length | undefined
  maxHeight?: Length | undefined
  /** Width divided by height, in cells. */
  aspectRatio?: number | undefined
  /** Defaults to `column`. */
  flexDirection?: "column" | "column-reverse" | "row" | "row-reverse" | undefined
  flexWrap?: "nowrap" | "no-wrap" | "wrap" | "wrap-reverse" | undefined
  flexGrow?: number | undefined
  /** By default an element shrinks, unless its size is a number or it is as tall as its content. */
  flexShrink?: number | undefined
  flexBasis?: Dimension | undefined
  justifyContent?: "flex-start" | "center" | "flex-end" | Distribute | undefined
  alignItems?: Align | undefined
  alignSelf?: Align | "auto" | undefined
  alignContent?: Exclude<Align, "baseline"> | Distribute | undefined
  /** A `static` element ignores its offsets, and absolute ones within it look past it. */
  position?: "relative" | "absolute" | "static" | undefined
  top?: Dimension | undefined
  right?: Dimension | undefined
  bottom?: Dimension | undefined
  left?: Dimension | undefined
  /** `hidden` and `scroll` clip the children at the border. */
  overflow?: "visible" | "hidden" | "scroll" | undefined
  gap?: Length | undefined
  rowGap?: Length | undefined
  columnGap?: Length | undefined
  margin?: Dimension | undefined
  marginX?: Dimension | undefined
  marginY?: Dimension | undefined
  marginTop?: Dimension | undefined
  marginRight?: Dimension | undefined
  marginBottom?: Dimension | undefined
  marginLeft?: Dimension | undefined
  padding?: Length | undefined
  paddingX?: Length | undefined
  paddingY?: Length | undefined
  paddingTop?: Length | undefined
  paddingRight?: Length | undefined
  paddingBottom?: Length | undefined
  paddingLeft?: Length | undefined
}

export type StyleName = keyof LayoutStyle

export interface Size {
  readonly width: number
  readonly height: number
}

/** A box on the screen, in cells. */
export interface CellBox {
  readonly x: number
  readonly y: number
  readonly width: number
  readonly height: number
}

export interface Edges {
  readonly top: number
  readonly right: number
  readonly bottom: number
  readonly left: number
}

export const NO_EDGES: Edges = { top: 0, right: 0, bottom: 0, left: 0 }

export function isRow(style: LayoutStyle): boolean {
  return style.flexDirection === "row" || style.flexDirection === "row-reverse"
}
