// React calls components and effects itself, in whichever task has asked for a render. This tells the error sink whose
// each of them is, so that a timer which a plugin's effect starts is the plugin's, and one of the app's never is.

import { type ErrorOwner, enterOwner, runAs } from "@quoin/core/internal"
import { currentValueOf, ErrorOwnerContext } from "../reconciler/inherited.js"
import { reactInternals } from "../reconciler/load-reconciler.js"

type Effect = () => unknown
type Subscribe = (onChange: () => void) => unknown
type EffectHook = (effect: Effect, deps?: unknown) => void

/** The table through which every hook is called. React sets one before each component, and another after it. */
interface Dispatcher {
  readonly useState: unknown
  readonly useRef: unknown
  readonly useEffect: EffectHook
  readonly useLayoutEffect: EffectHook
  readonly useInsertionEffect: EffectHook
  useSyncExternalStore(subscribe: Subscribe, ...rest: unknown[]): unknown
}

const wrappers = new WeakMap<Dispatcher, Dispatcher>()
/** React subscribes anew when it is given another function. */
const subscribers = new WeakMap<Subscribe, WeakMap<object, Subscribe>>()
const APP = {}
let isTracking = false

/** The first contribution calls this, so an app without plugins runs on React as it is. */
export function trackReactOwners(): void {
  if (isTracking) return
  isTracking = true
  const internals = reactInternals<{ H: Dispatcher | null; A: unknown }>()
  let current = internals.H && wrap(internals.H)
  Object.defineProperty(internals, "H", {
    configurable: true,
    enumerable: true,
    get: () => current,
    set(given: Dispatcher | null) {
      current = given && wrap(given)
      // `A` is set only during a render. In development, a state setter changes the table too.
      if (internals.A) enterOwner(current && isForComponent(current) ? currentValueOf(ErrorOwnerContext) : undefined)
    },
  })
}

/** Between components, every hook is the same function, which throws. */
function isForComponent({ useState, useRef }: Dispatcher): boolean {
  return useState !== useRef
}

function wrap(given: Dispatcher): Dispatcher {
  const known = wrappers.get(given)
  if (known) return known
  const owning =
    (hook: EffectHook): EffectHook =>
    (effect, deps) =>
      hook(bind(currentValueOf(ErrorOwnerContext), effect), deps)
  const wrapper: Dispatcher = {
    ...given,
    useEffect: owning(given.useEffect),
    useLayoutEffect: owning(given.useLayoutEffect),
    useInsertionEffect: owning(given.useInsertionEffect),
    useSyncExternalStore: (subscribe, ...rest) => given.useSyncExternalStore(bindSubscribe(subscribe), ...rest),
  }
  // React saves the table that it finds, and sets it again later.
  wrappers.set(given, wrapper).set(wrapper, wrapper)
  return wrapper
}

/** What either throws is still React's to catch. */
function bind<Args extends unknown[]>(owner: ErrorOwner | undefined, start: (...args: Args) => unknown): typeof start {
  return (...args) => {
    const cleanUp = runAs(owner, () => start(...args))
    if (typeof cleanUp === "function") return () => runAs(owner, cleanUp as Effect)
    // React would take the promise of an async effect for its clean-up, and call it.
    return owner && cleanUp instanceof Promise ? undefined : cleanUp
  }
}

function bindSubscribe(subscribe: Subscribe): Subscribe {
  const owner = currentValueOf(ErrorOwnerContext)
  const byOwner = subscribers.get(subscribe) ?? new WeakMap<object, Subscribe>()
  const bound = byOwner.get(owner ?? APP) ?? bind(owner, subscribe)
  subscribers.set(subscribe, byOwner.set(owner ?? APP, bound))
  return bound
}
