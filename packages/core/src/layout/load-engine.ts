import { type Config, loadYoga, type Yoga } from "yoga-layout/load"

export interface LayoutEngine {
  readonly yoga: Yoga
  readonly config: Config
}

let loading: Promise<LayoutEngine> | undefined

/** Compiles Yoga, once for the process. It holds no state but the nodes, and each tree has its own. */
export function loadLayoutEngine(): Promise<LayoutEngine> {
  loading ??= loadYoga().then((yoga) => {
    const config = yoga.Config.create()
    // Yoga rounds in place, so a cached subtree that moves would keep the rounding of its old position.
    config.setPointScaleFactor(0)
    return { yoga, config }
  })
  return loading
}
