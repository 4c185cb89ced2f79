import { clamp } from "../clamp.js"
import type { Size } from "../layout/layout-style.js"

/** One of the nine points of a box. */
export type AttachPoint = `${"left" | "center" | "right"}-${"top" | "center" | "bottom"}`

/** Lifts an element out of the flow and out of its ancestors' clipping, and pins it to another. */
export interface Floating {
  /** What it is pinned to. Defaults to `parent`. */
  readonly attachTo?: "parent" | "root" | { readonly id: string } | undefined
  /** The point of the floating element that is laid on a point of its target. Both default to `left-top`. */
  readonly attachPoints?: { readonly element?: AttachPoint; readonly parent?: AttachPoint } | undefined
  readonly offset?: { readonly x?: number; readonly y?: number } | undefined
  /** Cells added on the left and right, and above and below, around its content. */
  readonly expand?: { readonly width?: number; readonly height?: number } | undefined
  /** The order among floating elements, which all lie above the rest. Defaults to the element's `zIndex`. */
  readonly zIndex?: number | undefined
  /** With `passthrough`, the mouse reaches what lies below. Defaults to `capture`. */
  readonly pointerCaptureMode?: "capture" | "passthrough" | undefined
  /** Flips it to the other side of its target, or else shifts it, to keep it on the screen. Defaults to true. */
  readonly keepOnScreen?: boolean | undefined
}

const SHARES: Readonly<Record<string, number>> = { left: 0, top: 0, center: 0.5, right: 1, bottom: 1 }
const POINT = /^(left|center|right)-(top|center|bottom)$/

function sharesOf(point: AttachPoint = "left-top"): [x: number, y: number] {
  const [, x, y] = POINT.exec(point) ?? []
  if (!x || !y)
    throw new TypeError(
      `${JSON.stringify(point)} is not an attach point. Write one such as "left-top" or "center-bottom".`,
    )
  return [SHARES[x]!, SHARES[y]!]
}

export function checkFloating(floating: Floating): Floating {
  sharesOf(floating.attachPoints?.element)
  sharesOf(floating.attachPoints?.parent)
  return floating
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
export function placeFloating(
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
