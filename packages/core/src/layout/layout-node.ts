import { type Edges, type LayoutStyle, NO_EDGES, type Size, type StyleName } from "./layout-style.js"
import { TreeNode } from "./tree-node.js"
import type { YogaBox } from "./yoga-box.js"

const NO_STYLE: LayoutStyle = Object.freeze({})
export const NO_EXPANSION: Size = { width: 0, height: 0 }

/**
 * A box with flexbox props. It is plain data until its tree is laid out: only then does it get a node in Yoga, and it
 * gives that back when it leaves. So an element that is built and dropped, as React often does, leaks nothing.
 */
export abstract class LayoutNode extends TreeNode {
  style: LayoutStyle = NO_STYLE
  border: Edges = NO_EDGES
  /** Room added inside the border, on both sides. */
  expansion: Size = NO_EXPANSION
  /** The gap where its style gives none. */
  defaultGap: number | undefined = undefined
  visible = true
  /** Whether {@link measure} gets the exact width, and not only its whole cells. */
  measuresFractions = false
  /** An island is laid out by itself, within the size of the root, and takes no room in its parent. */
  isFloating = false
  /** The box in whole cells, from the parent's corner. */
  left = 0
  top = 0
  width = 0
  height = 0
  /** The border and padding together. Known only for nodes that measure their content. */
  insets: Edges = NO_EDGES
  yoga: YogaBox | undefined = undefined

  /** Whether the size comes from {@link measure} and not from children. */
  abstract get measuresContent(): boolean

  /** The size of the content, given at most this width, which may be infinite. */
  abstract measure(maxWidth: number): Size

  /**
   * Takes the result of a layout, before the children take theirs.
   * `covered` says that an ancestor answered true, which means that it has dealt with all that lies below it.
   */
  abstract setBox(left: number, top: number, width: number, height: number, covered: boolean): boolean

  /** The box without the insets. */
  get contentSize(): Size {
    const { top, right, bottom, left } = this.insets
    return { width: Math.max(0, this.width - left - right), height: Math.max(0, this.height - top - bottom) }
  }

  setStyle<Name extends StyleName>(name: Name, value: LayoutStyle[Name]): void {
    if (this.style === NO_STYLE) this.style = {}
    this.style[name] = value
    this.yoga?.styleChanged(name)
  }

  setDefaultGap(gap: number | undefined): void {
    this.defaultGap = gap
    this.setStyle("gap", this.style.gap)
  }

  setBorder(border: Edges): void {
    this.border = border
    this.yoga?.borderChanged()
  }

  setExpansion(width: number, height: number): void {
    if (width === this.expansion.width && height === this.expansion.height) return
    this.expansion = { width, height }
    this.yoga?.borderChanged()
  }

  setVisible(visible: boolean): void {
    this.visible = visible
    this.yoga?.visibilityChanged()
  }

  /** Says that {@link measure} may give other answers now. */
  contentChanged(): void {
    this.yoga?.contentChanged()
  }

  /** Adds a child that has no parent, or moves one of this node's own. */
  insert(child: this, before: this | undefined): void {
    if (child.parent) this.unlink(child)
    this.link(child, before)
    this.yoga?.childrenChanged(child.yoga)
  }

  remove(child: this): void {
    this.unlink(child)
    if (!child.yoga) return
    this.yoga?.childrenChanged(child.yoga)
    child.yoga.release()
  }
}
