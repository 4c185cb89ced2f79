import { builtin } from "../base/builtin.js"
import { currentOwner, type ErrorOwner, ownerOfError, runAs, setOwnerTracker } from "../base/error-sink.js"
import { interceptUncaughtErrors } from "../terminal/process/uncaught-errors.js"

/** The running plugins that came from files, with each file as a stack names it. */
const authors = new Map<ErrorOwner, readonly string[]>()
/** Promises that the app has handed to a plugin, which has to catch them. */
const lent = new WeakMap<object, ErrorOwner>()
const reported = new WeakSet<object>()
const boundContexts = new WeakSet<object>()
let isTracking = false

/**
 * Follows each plugin's code into the timers, promises and streams that it starts, and gives it their uncaught errors.
 * It lasts as long as the process, as a plugin's timer may outlive the app.
 */
export function trackOwners(): void {
  if (isTracking) return
  isTracking = true
  const running = new (builtin("node:async_hooks").AsyncLocalStorage)<ErrorOwner | undefined>()
  setOwnerTracker({
    current: () => running.getStore(),
    run: (owner, work) => running.run(owner, work),
    enter: (owner) => void (running.getStore() === owner || running.enterWith(owner)),
    authorOf,
  })
  interceptUncaughtErrors((error, promise) => {
    const owner = ownerOfError(error, lent.get(promise as object) ?? running.getStore())
    return owner && (() => reportUncaught(owner, error))
  })
}

function reportUncaught(owner: ErrorOwner, error: unknown): void {
  try {
    owner.report("async", error)
  } catch (fromListener) {
    // The runtime cannot report a throw in its own handler, nor restore the terminal after one.
    runAs(undefined, () =>
      setImmediate(() => {
        throw fromListener
      }),
    )
  }
}

/** Errors that are made in these files are the owner's whoever has called them, such as an emitter of the app's. */
export function claimFiles(owner: ErrorOwner, files: readonly string[]): void {
  if (files.length === 0) return
  const { pathToFileURL } = builtin("node:url")
  authors.set(owner, [...files, ...files.map((file) => pathToFileURL(file).href)])
  owner.signal.addEventListener("abort", () => authors.delete(owner))
}

/** An app that throws a plugin's error again, after hearing of it, means to end. */
export function noteReported(error: Error): void {
  reported.add(error)
}

/** The innermost frame decides, leaving out those of the runtime and of libraries. */
function authorOf(error: unknown): ErrorOwner | undefined {
  if (authors.size === 0 || !(error instanceof Error) || reported.has(error)) return undefined
  for (const frame of String(error.stack).match(/^\s+at .*[\\/].*:\d+/gm) ?? []) {
    for (const [owner, files] of authors) {
      if (files.some((file) => frame.includes(`${file}:`) || frame.includes(`${file}?`))) return owner
    }
    if (!/[( ]node:|[\\/]node_modules[\\/]/.test(frame)) break
  }
  return undefined
}

/**
 * Makes the methods of a host's context run as the host's code when a plugin calls them, so that the timers and
 * listeners that they start are not taken for the plugin's. It is done in place, as plugins get the very object.
 */
export function bindContext(context: object, host: ErrorOwner | undefined): void {
  if (Object(context) !== context || boundContexts.has(context)) return
  boundContexts.add(context)
  const seen = new Set(["constructor"])
  for (let holder = context; holder && holder !== Object.prototype; holder = Object.getPrototypeOf(holder)) {
    for (const [name, property] of Object.entries(Object.getOwnPropertyDescriptors(holder))) {
      if (!seen.has(name) && typeof property.value === "function") {
        Reflect.defineProperty(context, name, { ...property, value: bindMethod(property.value, host) })
      }
      seen.add(name)
    }
  }
}

function bindMethod(method: () => unknown, host: ErrorOwner | undefined): unknown {
  return new Proxy(method, {
    apply(_, self, args) {
      const caller = currentOwner()
      const result: unknown = runAs(host, () => Reflect.apply(method, self, args))
      if (caller && result instanceof Promise) lent.set(result, caller)
      return result
    },
  })
}
