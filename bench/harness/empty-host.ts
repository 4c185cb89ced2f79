import { createContext, type ReactNode } from "react"
import createReconciler from "react-reconciler"
import { ConcurrentRoot, DiscreteEventPriority, NoEventPriority } from "react-reconciler/constants.js"
import type { Scroller } from "./toolkit.js"

/** React calls these in the scenes, and an empty host has nothing to do in them. */
const IDLE_METHODS = [
  "appendChild",
  "appendChildToContainer",
  "appendInitialChild",
  "clearContainer",
  "detachDeletedInstance",
  "finalizeInitialChildren",
  "insertBefore",
  "maySuspendCommit",
  "maySuspendCommitInSyncRender",
  "maySuspendCommitOnUpdate",
  "removeChild",
  "resolveEventTimeStamp",
  "resolveEventType",
  "shouldAttemptEagerTransition",
  "trackSchedulerEvent",
]

type HostConfig = Parameters<typeof createReconciler>[0]
type Props = { children?: unknown }

function idle(): void {}

function fail(error: unknown): never {
  throw error
}

/** Renders into nothing. After each commit, `committed` gets the text that React handed over last. */
export function renderToEmptyHost(app: ReactNode, committed: (lastText: string) => void): void {
  const instance: Scroller = { scrollBy: idle }
  let lastText = ""
  let priority: number = NoEventPriority

  function receive({ children }: Props): Scroller {
    if (typeof children === "string") lastText = children
    return instance
  }

  const reconciler = createReconciler({
    ...Object.fromEntries(IDLE_METHODS.map((name) => [name, idle])),
    isPrimaryRenderer: true,
    supportsMutation: true,
    supportsMicrotasks: true,
    scheduleMicrotask: queueMicrotask,
    scheduleTimeout: setTimeout,
    cancelTimeout: clearTimeout,
    noTimeout: -1,
    NotPendingTransition: null,
    HostTransitionContext: createContext(null),
    getCurrentUpdatePriority: () => priority,
    setCurrentUpdatePriority(next: number) {
      priority = next
    },
    resolveUpdatePriority: () => DiscreteEventPriority,
    getRootHostContext: () => instance,
    getChildHostContext: () => instance,
    getPublicInstance: () => instance,
    shouldSetTextContent: (type: string) => type === "text",
    createInstance: (_type: string, props: Props) => receive(props),
    commitUpdate: (_instance: Scroller, _type: string, _before: Props, props: Props) => receive(props),
    prepareForCommit: () => null,
    resetAfterCommit: () => committed(lastText),
  } as unknown as HostConfig)

  const root = reconciler.createContainer(instance, ConcurrentRoot, null, false, null, "", fail, fail, fail, idle, null)
  reconciler.updateContainer(app, root)
}
