import type { Renderable } from "@quoin/core"
import { nodeOf, type SceneNode } from "@quoin/core/internal"

/** A box's size in cells. The client size is that within its border. */
export interface ElementSize {
  readonly width: number
  readonly height: number
  readonly clientWidth: number
  readonly clientHeight: number
}

export interface ElementMetrics extends ElementSize {
  /** From the app's corner, whatever content offsets lie between. */
  readonly x: number
  readonly y: number
}

/** What the ref of a `<Box>` holds. */
export type DOMElement = Renderable

/** Measures a `<Box>` by its ref. Call it after a render, as in an effect. */
export function measureElement(element: DOMElement): ElementMetrics {
  if (!element)
    throw new TypeError("measureElement needs the element in a <Box>'s ref, which is set only after a render.")
  const { width, height } = element
  const node = nodeOf(element)
  const { top, right, bottom, left } = node.border
  let x = 0
  let y = 0
  for (let at: SceneNode | undefined = node; at; at = at.parent) {
    x += at.left
    y += at.top
  }
  return {
    x,
    y,
    width,
    height,
    clientWidth: Math.max(0, width - left - right),
    clientHeight: Math.max(0, height - top - bottom),
  }
}
