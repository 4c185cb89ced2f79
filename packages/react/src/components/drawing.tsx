import type { BoxRenderable, CellBox, OptimizedBuffer } from "@quoin/core"
import { type ReactNode, useRef } from "react"
import { useInterval } from "../hooks/use-interval.js"
import { useRenderer } from "../hooks/use-renderer.js"
import type { OuterProps } from "./props.js"

interface DrawingProps extends OuterProps {
  /** `frame` counts up while it is animated, and is 0 otherwise. */
  draw(buffer: OptimizedBuffer, box: CellBox, frame: number): void
  /** Has it drawn again and again, without a render, unless motion is reduced. */
  animated?: boolean | undefined
}

const FRAME_MS = 80

/** A box that is drawn by a function, so that it fits in the very frame in which its size changes. */
export function Drawing({ draw, animated, ...props }: DrawingProps): ReactNode {
  const { clock, reducedMotion } = useRenderer()
  const box = useRef<BoxRenderable>(null)
  const moves = animated && !reducedMotion
  useInterval(() => box.current?.requestRender(), moves ? FRAME_MS : undefined)
  return (
    <box
      ref={box}
      {...props}
      // Frames count from the clock's start, which keeps all spinners in step.
      renderAfter={(buffer) => draw(buffer, box.current!, moves ? Math.floor(clock.now() / FRAME_MS) : 0)}
    />
  )
}
