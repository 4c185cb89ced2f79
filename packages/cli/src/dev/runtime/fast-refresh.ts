import { pathToFileURL } from "node:url"
import type { CliRenderer } from "@quoin/core"
import Refresh from "react-refresh/runtime"
import { type HotRuntime, RUNTIME } from "../protocol.js"

/** What is used of React's record of a root. */
export interface FiberRoot {
  readonly containerInfo: { readonly renderer?: CliRenderer }
  onCaughtError(...args: unknown[]): void
}

interface ReactHook {
  onScheduleFiberRoot(id: number, root: FiberRoot, children: unknown): void
}

/** Runs each version of an app's bundle over the last one, and has React take up the components that are new. */
export class FastRefresh implements HotRuntime {
  readonly #values = new Map<string, unknown>()
  /** The statements in which some run is waiting. */
  readonly #pending = new Set<string>()
  readonly #loaders = new Map<string, () => Promise<unknown>>()
  readonly #loaded = new Set<string>()
  #hasUpdated = false
  /** Called when the current run has got as far as it can for now. */
  #onWaiting = (): void => {}

  /** `onRoot` is told of a root each time that something is rendered into it. */
  constructor(onRoot: (root: FiberRoot) => void) {
    Refresh.injectIntoGlobalHook(globalThis as never)
    const hook: ReactHook = Reflect.get(globalThis, "__REACT_DEVTOOLS_GLOBAL_HOOK__")
    const { onScheduleFiberRoot } = hook
    hook.onScheduleFiberRoot = (id, root, children) => {
      onRoot(root)
      onScheduleFiberRoot.call(hook, id, root, children)
    }
    // The compiler would register every component at every run, and so restart the effects of all.
    Object.assign(globalThis, {
      [RUNTIME]: this,
      $RefreshReg$() {},
      $RefreshSig$: Refresh.createSignatureFunctionForTransform,
    })
  }

  /** Settles when the app's modules have run, or wait for something, such as the app's end. */
  start(bundle: string): Promise<void> {
    return new Promise((resolve) => {
      this.#onWaiting = resolve
      import(pathToFileURL(bundle).href).then(() => resolve(), crash)
    })
  }

  async update(bundle: string, stale: readonly string[]): Promise<void> {
    this.#hasUpdated = true
    for (const id of stale) this.#values.delete(id)
    await this.#runUntilWaiting(() => import(pathToFileURL(bundle).href))
    for (const file of this.#loaded) await this.#runUntilWaiting(() => this.load(file))
    // React tries a root that has failed again only if some component is new.
    Refresh.register(() => null, "retry")
    Refresh.register(() => null, "retry")
    Refresh.performReactRefresh()
  }

  keep<Value>(id: string, run: () => Value, family?: string): Value {
    if (this.#values.has(id)) return this.#values.get(id) as Value
    const value = run()
    this.#values.set(id, value)
    if (family !== undefined) Refresh.register(value, family)
    return value
  }

  async keepAsync(id: string, run: () => Promise<unknown>): Promise<unknown> {
    if (this.#values.has(id)) return this.#values.get(id)
    if (this.#pending.has(id)) return new Promise(() => this.#onWaiting())
    this.#pending.add(id)
    if (!this.#hasUpdated) this.#onWaiting()
    this.#values.set(id, await run().finally(() => this.#pending.delete(id)))
    return this.#values.get(id)
  }

  provide(file: string, load: () => Promise<unknown>): void {
    this.#loaders.set(file, load)
  }

  async load(file: string): Promise<unknown> {
    this.#loaded.add(file)
    return this.#loaders.get(file)?.()
  }

  #runUntilWaiting(run: () => Promise<unknown>): Promise<unknown> {
    return new Promise((resolve, reject) => {
      this.#onWaiting = () => resolve(undefined)
      run().then(resolve, reject)
    })
  }
}

/** As an uncaught exception, which is how a runtime takes the failure of its main module. */
function crash(error: unknown): void {
  process.nextTick(() => {
    throw error
  })
}
