import { type Config, ExperimentalFeature, type Yoga } from "yoga-layout/load"
import { loadYogaSync } from "yoga-layout/sync"

export interface LayoutEngine {
  readonly yoga: Yoga
  readonly config: Config
}

let engine: LayoutEngine | undefined

/** Compiles Yoga, once for the process. It holds no state but the nodes, and each tree has its own. */
export function loadLayoutEngine(): LayoutEngine {
  if (engine) return engine
  const yoga = loadYogaSync()
  const config = yoga.Config.create()
  // Yoga rounds in place, so a cached subtree that moves would keep the rounding of its old position.
  config.setPointScaleFactor(0)
  // Otherwise a `flexBasis` in percent keeps the cells that it first came to, whatever becomes of its parent.
  config.setExperimentalFeatureEnabled(ExperimentalFeature.WebFlexBasis, true)
  engine = { yoga, config }
  return engine
}
