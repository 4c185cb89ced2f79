import { type Dimension, type Edges, isRow, type LayoutStyle, NO_EDGES, type StyleName } from "./layout-style.js"
import { checkStyle } from "./style-rules.js"

/** Past this many styles, as under an animation, the table of them starts afresh. */
const MAX_STYLES = 4096

type Align = NonNullable<LayoutStyle["alignItems"]>

const isUnset = (value: unknown): boolean => value === undefined
/** Unset, or a whole number of cells. */
const isCells = (value: unknown): boolean => value === undefined || (Number.isInteger(value) && (value as number) >= 0)
const numberOf = (value: unknown): number | undefined => (typeof value === "number" ? value : undefined)

/**
 * A set of layout props, read once into plain numbers. It never changes, and all elements that were given the same
 * props in the same order share one. So the thousandth row of a list costs no style of its own.
 */
export class SharedStyle {
  static readonly empty: SharedStyle = new SharedStyle({})
  static readonly #linked: SharedStyle[] = []
  static #count = 0

  readonly props: Readonly<LayoutStyle>
  readonly isRow: boolean
  /** These count only where {@link isPlainItem} or {@link isPlainContainer} says that they are numbers. */
  readonly margin: Edges
  readonly padding: Edges
  readonly width: number | undefined
  readonly height: number | undefined
  readonly minHeight: number
  readonly basis: number | undefined
  readonly gap: number | undefined
  readonly grow: number
  readonly shrinkInRow: number
  readonly shrinkInColumn: number
  readonly alignItems: Align
  readonly alignSelf: Align | undefined
  /** Whether the solver understands all that it says of the element's place in its parent. */
  readonly isPlainItem: boolean
  /** Whether the solver understands all that it says of the element's children. */
  readonly isPlainContainer: boolean
  /** Whether the element's height may follow from the room around it, or be a fraction of a cell. */
  readonly dependsOnRoom: boolean
  #next: Map<StyleName, Map<unknown, SharedStyle>> | undefined

  private constructor(props: LayoutStyle) {
    const { width = "auto", height = "auto", minHeight, maxHeight, flexBasis = "auto", alignSelf = "auto" } = props
    const { justifyContent = "flex-start", flexDirection = "column", position = "relative" } = props
    const margins = sidesOf(props, "margin")
    const paddings = sidesOf(props, "padding")
    this.props = props
    this.isRow = isRow(props)
    const gap = (this.isRow ? props.columnGap : props.rowGap) ?? props.gap
    const wraps = props.flexWrap?.startsWith("wrap") === true
    this.margin = edgesOf(margins)
    this.padding = edgesOf(paddings)
    this.width = numberOf(width)
    this.height = numberOf(height)
    this.minHeight = numberOf(minHeight) ?? 0
    this.basis = numberOf(flexBasis)
    this.gap = numberOf(gap)
    this.grow = props.flexGrow ?? 0
    this.shrinkInRow = props.flexShrink ?? defaultShrink(props, true)
    this.shrinkInColumn = props.flexShrink ?? defaultShrink(props, false)
    this.alignItems = props.alignItems ?? "stretch"
    this.alignSelf = alignSelf === "auto" ? undefined : alignSelf

    const isUnbounded = [props.minWidth, props.maxWidth, props.aspectRatio].every(isUnset)
    this.isPlainItem =
      isUnbounded &&
      position === "relative" &&
      alignSelf !== "baseline" &&
      [props.top, props.right, props.bottom, props.left, maxHeight].every(isUnset) &&
      [...margins, ...paddings, minHeight].every(isCells) &&
      [width, height, flexBasis].every((size) => size === "auto" || isCells(size)) &&
      (height === "auto" || minHeight === undefined)
    this.isPlainContainer =
      isUnbounded &&
      !wraps &&
      !flexDirection.endsWith("reverse") &&
      props.overflow !== "scroll" &&
      this.alignItems !== "baseline" &&
      [...paddings, gap].every(isCells) &&
      (justifyContent === "flex-start" || (this.isRow && !/around|evenly/.test(justifyContent)))
    const vertical = [margins[0], margins[2], paddings[0], paddings[2], props.rowGap ?? props.gap]
    this.dependsOnRoom =
      ![...vertical, minHeight, maxHeight, props.top, props.bottom].every(isCells) ||
      (height !== "auto" && !isCells(height)) ||
      props.aspectRatio !== undefined ||
      (height === "auto" && (props.overflow === "scroll" || (wraps && !this.isRow)))
  }

  /** This style with one prop changed. It throws if the prop cannot take the value. */
  with<Name extends StyleName>(name: Name, value: LayoutStyle[Name]): SharedStyle {
    if (this.props[name] === value) return this
    return this.#next?.get(name)?.get(value) ?? this.#add(name, value)
  }

  #add(name: StyleName, value: unknown): SharedStyle {
    checkStyle(name, value)
    const style = new SharedStyle({ ...this.props, [name]: value })
    if (++SharedStyle.#count % MAX_STYLES === 0) {
      for (const known of SharedStyle.#linked.splice(0)) known.#next = undefined
    }
    if (!this.#next) SharedStyle.#linked.push(this)
    this.#next ??= new Map()
    this.#next.set(name, (this.#next.get(name) ?? new Map<unknown, SharedStyle>()).set(value, style))
    return style
  }
}

/** Top, right, bottom and left. */
function sidesOf(props: LayoutStyle, name: "margin" | "padding"): (Dimension | undefined)[] {
  const x = props[`${name}X`] ?? props[name]
  const y = props[`${name}Y`] ?? props[name]
  return [props[`${name}Top`] ?? y, props[`${name}Right`] ?? x, props[`${name}Bottom`] ?? y, props[`${name}Left`] ?? x]
}

function edgesOf(sides: readonly (Dimension | undefined)[]): Edges {
  const [top = 0, right = 0, bottom = 0, left = 0] = sides.map(numberOf)
  return top || right || bottom || left ? { top, right, bottom, left } : NO_EDGES
}

/**
 * Yoga lacks the automatic minimum size of CSS, so a shrinking column would lay its rows over each other.
 * An element that is as tall as its content therefore keeps its height.
 */
function defaultShrink(style: LayoutStyle, inRow: boolean): number {
  if (inRow) return typeof style.width === "number" ? 0 : 1
  if (typeof style.height === "number") return 0
  const followsContent =
    (style.height ?? "auto") === "auto" && !style.flexGrow && (style.overflow ?? "visible") === "visible"
  return followsContent ? 0 : 1
}
