import { Align, Edge, FlexDirection, Gutter, Justify, type Node, Overflow, PositionType, Wrap } from "yoga-layout/load"
import type { Dimension, Length, StyleName } from "./layout-style.js"

/** What a layout prop accepts, and how it reaches Yoga. */
interface StyleRule {
  readonly expected: string
  accepts(value: unknown): boolean
  apply(node: Node, value: never): void
}

const PERCENT = /^-?(?:\d+\.?\d*|\.\d+)%$/
const isLength = (value: unknown): boolean =>
  Number.isFinite(value) || (typeof value === "string" && PERCENT.test(value))

function length(apply: (node: Node, value: Length | undefined) => void): StyleRule {
  return { expected: 'a number or a percentage such as "50%"', accepts: isLength, apply }
}

function dimension(apply: (node: Node, value: Dimension | undefined) => void): StyleRule {
  return {
    expected: 'a number, a percentage such as "50%", or "auto"',
    accepts: (value) => value === "auto" || isLength(value),
    apply,
  }
}

function factor(apply: (node: Node, value: number | undefined) => void): StyleRule {
  return {
    expected: "a number, 0 or more",
    accepts: (value) => Number.isFinite(value) && (value as number) >= 0,
    apply,
  }
}

/** The first of the choices is the default. */
function choice<Code>(choices: Record<string, Code>, apply: (node: Node, code: Code) => void): StyleRule {
  const names = Object.keys(choices)
  return {
    expected: `one of ${names.join(", ")}`,
    accepts: (value) => names.includes(value as string),
    apply: (node, value: string | undefined) => apply(node, choices[value ?? names[0]!]!),
  }
}

// Yoga reads an unset length as NaN; `undefined` would be left out of the call.
const UNSET = Number.NaN
const margin = (edge: Edge): StyleRule => dimension((node, value) => node.setMargin(edge, value ?? UNSET))
const padding = (edge: Edge): StyleRule => length((node, value) => node.setPadding(edge, value ?? UNSET))
const gap = (gutter: Gutter): StyleRule => length((node, value) => node.setGap(gutter, value ?? UNSET))
const inset = (edge: Edge): StyleRule =>
  dimension((node, value) => node.setPosition(edge, value === undefined || value === "auto" ? UNSET : value))

const PLACEMENTS = { "flex-start": Align.FlexStart, center: Align.Center, "flex-end": Align.FlexEnd }
const ALIGNMENTS = { stretch: Align.Stretch, ...PLACEMENTS, baseline: Align.Baseline }

export const STYLE_RULES: Readonly<Record<StyleName, StyleRule>> = {
  width: dimension((node, value) => node.setWidth(value ?? "auto")),
  height: dimension((node, value) => node.setHeight(value ?? "auto")),
  minWidth: length((node, value) => node.setMinWidth(value ?? UNSET)),
  minHeight: length((node, value) => node.setMinHeight(value ?? UNSET)),
  maxWidth: length((node, value) => node.setMaxWidth(value ?? UNSET)),
  maxHeight: length((node, value) => node.setMaxHeight(value ?? UNSET)),
  aspectRatio: factor((node, value) => node.setAspectRatio(value ?? UNSET)),
  flexDirection: choice(
    {
      column: FlexDirection.Column,
      "column-reverse": FlexDirection.ColumnReverse,
      row: FlexDirection.Row,
      "row-reverse": FlexDirection.RowReverse,
    },
    (node, code) => node.setFlexDirection(code),
  ),
  flexWrap: choice(
    { nowrap: Wrap.NoWrap, "no-wrap": Wrap.NoWrap, wrap: Wrap.Wrap, "wrap-reverse": Wrap.WrapReverse },
    (node, code) => node.setFlexWrap(code),
  ),
  flexGrow: factor((node, value) => node.setFlexGrow(value ?? 0)),
  flexShrink: factor((node, value) => node.setFlexShrink(value ?? 0)),
  flexBasis: dimension((node, value) => node.setFlexBasis(value ?? "auto")),
  justifyContent: choice(
    {
      "flex-start": Justify.FlexStart,
      center: Justify.Center,
      "flex-end": Justify.FlexEnd,
      "space-between": Justify.SpaceBetween,
      "space-around": Justify.SpaceAround,
      "space-evenly": Justify.SpaceEvenly,
    },
    (node, code) => node.setJustifyContent(code),
  ),
  alignItems: choice(ALIGNMENTS, (node, code) => node.setAlignItems(code)),
  alignSelf: choice({ auto: Align.Auto, ...ALIGNMENTS }, (node, code) => node.setAlignSelf(code)),
  alignContent: choice(
    {
      ...PLACEMENTS,
      stretch: Align.Stretch,
      "space-between": Align.SpaceBetween,
      "space-around": Align.SpaceAround,
      "space-evenly": Align.SpaceEvenly,
    },
    (node, code) => node.setAlignContent(code),
  ),
  position: choice(
    { relative: PositionType.Relative, absolute: PositionType.Absolute, static: PositionType.Static },
    (node, code) => node.setPositionType(code),
  ),
  top: inset(Edge.Top),
  right: inset(Edge.Right),
  bottom: inset(Edge.Bottom),
  left: inset(Edge.Left),
  overflow: choice({ visible: Overflow.Visible, hidden: Overflow.Hidden, scroll: Overflow.Scroll }, (node, code) =>
    node.setOverflow(code),
  ),
  gap: gap(Gutter.All),
  rowGap: gap(Gutter.Row),
  columnGap: gap(Gutter.Column),
  margin: margin(Edge.All),
  marginX: margin(Edge.Horizontal),
  marginY: margin(Edge.Vertical),
  marginTop: margin(Edge.Top),
  marginRight: margin(Edge.Right),
  marginBottom: margin(Edge.Bottom),
  marginLeft: margin(Edge.Left),
  padding: padding(Edge.All),
  paddingX: padding(Edge.Horizontal),
  paddingY: padding(Edge.Vertical),
  paddingTop: padding(Edge.Top),
  paddingRight: padding(Edge.Right),
  paddingBottom: padding(Edge.Bottom),
  paddingLeft: padding(Edge.Left),
}

export function checkStyle(name: StyleName, value: unknown): void {
  const rule = STYLE_RULES[name]
  if (value === undefined || rule.accepts(value)) return
  throw new TypeError(
    `${name} must be ${rule.expected}, but got ${typeof value === "string" ? JSON.stringify(value) : value}.`,
  )
}
