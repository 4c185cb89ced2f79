import { clamp } from "../../base/clamp.js"
import type { Size } from "../../layout/layout-style.js"
import { type Floating, sharesOf } from "../tree/floating-options.js"
import type { SceneNode } from "../tree/scene-node.js"

/** A floating element as it was last placed. */
export interface FloatingLayer {
  readonly node: SceneNode
  /** That of its ancestors; 0 while it or its target is out of sight. */
  opacity: number
  zIndex: number
  /** Kept from frame to frame, as finding an id walks the tree. */
  target: SceneNode | undefined
}

function inheritedOpacity(node: SceneNode | undefined): number {
  return node ? node.opacity * inheritedOpacity(node.parent) : 1
}

/** The floating elements of a scene. Each frame pins them to wherever their targets now are. */
export class FloatingLayers {
  /** In the order in which they came, which has ancestors before descendants. */
  readonly #layers = new Map<SceneNode, FloatingLayer>()
  /** Those that show, back to front. */
  shown: readonly FloatingLayer[] = []

  add(node: SceneNode): void {
    this.#layers.set(node, { node, opacity: 0, zIndex: 0, target: undefined })
  }

  delete(node: SceneNode): void {
    node.willChange()
    this.#layers.delete(node)
    this.shown = this.shown.filter((layer) => layer.node !== node)
  }

  place(root: SceneNode, screen: Size): void {
    if (this.#layers.size === 0) return
    const placed = new Set<FloatingLayer>()
    for (const layer of this.#layers.values()) this.#place(layer, root, screen, placed)
    this.shown = [...this.#layers.values()].filter((layer) => layer.opacity > 0).sort((a, b) => a.zIndex - b.zIndex)
  }

  #place(layer: FloatingLayer, root: SceneNode, screen: Size, placed: Set<FloatingLayer>): void {
    if (placed.has(layer)) return
    placed.add(layer)
    const { node } = layer
    const floating = node.owner.floating!
    const target = findTarget(layer, floating, root)
    // The target may itself float, and then has to find its place first.
    for (let above = target; above; above = above.parent) {
      const outer = this.#layers.get(above)
      if (outer) this.#place(outer, root, screen, placed)
    }

    const inSight = target?.isShown && target.visiblePart(0, 0, target.width || 1, target.height || 1) && node.isShown
    const opacity = inSight ? inheritedOpacity(node.parent) : 0
    const zIndex = floating.zIndex ?? node.zIndex
    const targetBox = !target || target === root ? { x: 0, y: 0, ...screen } : target.owner
    const { x, y } = placeFloating(floating, node, targetBox, screen)
    if (x === node.left && y === node.top && opacity === layer.opacity && zIndex === layer.zIndex) return
    node.willChange()
    node.left = x
    node.localTop = y
    layer.opacity = opacity
    layer.zIndex = zIndex
  }
}

function findTarget(layer: FloatingLayer, { attachTo = "parent" }: Floating, root: SceneNode): SceneNode | undefined {
  if (attachTo === "parent") return layer.node.parent
  if (attachTo === "root") return root
  if (!layer.target?.scene || layer.target.owner.id !== attachTo.id) {
    const found = root.owner.findDescendantById(attachTo.id)?.sceneNode
    layer.target = layer.node.contains(found) ? undefined : found
  }
  return layer.target
}

interface Axis {
  readonly targetStart: number
  readonly targetSize: number
  readonly targetShare: number
  readonly size: number
  readonly share: number
  readonly offset: number
  /** The screen's size, or undefined where the element may leave it. */
  readonly room: number | undefined
}

function placeOnAxis({ targetStart, targetSize, targetShare, size, share, offset, room }: Axis): number {
  const start = Math.floor(targetStart + targetSize * targetShare - size * share + offset)
  if (room === undefined) return start
  const overhang = (at: number): number => Math.max(0, -at) + Math.max(0, at + size - room)
  const mirrored = 2 * targetStart + targetSize - start - size
  // Only an element that stands beside its target flips; one that overlaps it slides along.
  const flips = share !== targetShare && overhang(mirrored) < overhang(start)
  return clamp(flips ? mirrored : start, 0, room - size)
}

/** The screen position of a floating element's corner. */
function placeFloating(
  { attachPoints, offset, keepOnScreen = true }: Floating,
  element: Size,
  target: Size & { readonly x: number; readonly y: number },
  screen: Size,
): { x: number; y: number } {
  const own = sharesOf(attachPoints?.element)
  const other = sharesOf(attachPoints?.parent)
  const along = (axis: 0 | 1, corner: "x" | "y", side: keyof Size): number =>
    placeOnAxis({
      targetStart: target[corner],
      targetSize: target[side],
      targetShare: other[axis],
      size: element[side],
      share: own[axis],
      offset: offset?.[corner] ?? 0,
      room: keepOnScreen ? screen[side] : undefined,
    })
  return { x: along(0, "x", "width"), y: along(1, "y", "height") }
}
