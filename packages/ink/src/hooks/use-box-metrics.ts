import { nodeOf } from "@quoin/core/internal"
import { useListener } from "@quoin/react/internal"
import { type RefObject, useEffect, useRef, useState } from "react"
import { useInk } from "../app/ink-context.js"
import { type DOMElement, type ElementSize, measureElement } from "../elements/measure-element.js"

export interface BoxMetrics extends ElementSize {
  /** From the parent's corner, whatever its content offset. */
  readonly left: number
  readonly top: number
}

export interface UseBoxMetricsResult extends BoxMetrics {
  /** False, with all else 0, until the box is laid out and once it is gone. */
  readonly hasMeasured: boolean
}

const UNMEASURED: UseBoxMetricsResult = {
  width: 0,
  height: 0,
  left: 0,
  top: 0,
  clientWidth: 0,
  clientHeight: 0,
  hasMeasured: false,
}

function metricsOf(element: DOMElement | null): UseBoxMetricsResult {
  if (!element || element.isDestroyed) return UNMEASURED
  const { width, height, clientWidth, clientHeight } = measureElement(element)
  const { left, top } = nodeOf(element)
  return { width, height, left, top, clientWidth, clientHeight, hasMeasured: true }
}

/** The layout of a `<Box>`. The component renders again when it changes. */
export function useBoxMetrics(ref: RefObject<DOMElement | null>): UseBoxMetricsResult {
  const [metrics, setMetrics] = useState(UNMEASURED)
  // Compared here and not in an updater, which would cost a render, and so a frame, for no change.
  const latest = useRef(metrics)
  const update = (): void => {
    const next = metricsOf(ref.current)
    if (Object.entries(next).every(([name, value]) => latest.current[name as keyof BoxMetrics] === value)) return
    latest.current = next
    setMetrics(next)
  }
  useListener(useInk(), "layout", update)
  useEffect(update)
  return metrics
}
