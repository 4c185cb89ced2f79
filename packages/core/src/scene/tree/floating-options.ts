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

export function sharesOf(point: AttachPoint = "left-top"): [x: number, y: number] {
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
