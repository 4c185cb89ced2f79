import { type Config, ExperimentalFeature, loadYoga, type Yoga } from "yoga-layout/load"

export interface LayoutEngine {
  readonly yoga: Yoga
  readonly config: Config
}

let loading: Promise<LayoutEngine> | undefined

/**
 * Given a `fetch`, Yoga reads its own embedded code through it, and so loads Node's whole HTTP client: about 50 ms and
 * 10 MB. It decides before it first waits, so no other code can find `fetch` missing.
 */
function loadWithoutFetch(): Promise<Yoga> {
  const original = Object.getOwnPropertyDescriptor(globalThis, "fetch")
  if (!original?.configurable) return loadYoga()
  Object.defineProperty(globalThis, "fetch", { value: undefined, configurable: true })
  try {
    return loadYoga()
  } finally {
    Object.defineProperty(globalThis, "fetch", original)
  }
}

/** Compiles Yoga, once for the process. It holds no state but the nodes, and each tree has its own. */
export function loadLayoutEngine(): Promise<LayoutEngine> {
  loading ??= loadWithoutFetch().then((yoga) => {
    const config = yoga.Config.create()
    // Yoga rounds in place, so a cached subtree that moves would keep the rounding of its old position.
    config.setPointScaleFactor(0)
    // Otherwise a `flexBasis` in percent keeps the cells that it first came to, whatever becomes of its parent.
    config.setExperimentalFeatureEnabled(ExperimentalFeature.WebFlexBasis, true)
    return { yoga, config }
  })
  return loading
}
