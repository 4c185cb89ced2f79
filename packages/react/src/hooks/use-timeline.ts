import { Timeline, type TimelineOptions } from "@quoin/core"
import { useInsertionEffect, useLayoutEffect, useRef, useState } from "react"
import { useRenderer } from "./use-renderer.js"

/** A timeline that runs while the component is mounted. Its settings are read once; its callbacks are the latest. */
export function useTimeline(options: TimelineOptions = {}): Timeline {
  const renderer = useRenderer()
  const latest = useRef(options)
  useInsertionEffect(() => {
    latest.current = options
  })
  const [timeline] = useState(
    () =>
      new Timeline({
        ...options,
        onComplete: () => latest.current.onComplete?.(),
        onPause: () => latest.current.onPause?.(),
      }),
  )
  useLayoutEffect(() => timeline.attach(renderer), [timeline, renderer])
  return timeline
}
