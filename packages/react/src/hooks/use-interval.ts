import { guardCallback } from "@quoin/core/internal"
import { useContext, useEffectEvent, useLayoutEffect } from "react"
import { ErrorOwnerContext } from "../reconciler/inherited.js"
import { useRenderer } from "./use-renderer.js"

/** Calls back on the renderer's clock while given a finite delay. In a pipe it never does, so the process can end. */
export function useInterval(callback: () => void, delayMs: number | undefined): void {
  const { clock, capabilities } = useRenderer()
  const onTick = useEffectEvent(guardCallback(useContext(ErrorOwnerContext), "event", callback))
  useLayoutEffect(() => {
    if (delayMs === undefined || !Number.isFinite(delayMs) || !capabilities.interactive) return
    const tick = (): void => {
      cancel = clock.schedule(tick, Math.max(1, delayMs))
      onTick()
    }
    let cancel = clock.schedule(tick, delayMs)
    return () => cancel()
  }, [clock, capabilities, delayMs])
}
