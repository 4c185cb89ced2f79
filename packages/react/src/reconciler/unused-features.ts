const nothing = (): null => null
const no = (): boolean => false

/** Runs the phases of a commit in a row, as React does when there is no view transition. */
function commitAtOnce(
  _suspended: unknown,
  _container: unknown,
  _types: unknown,
  mutate: () => void,
  runLayoutEffects: () => void,
  _measure: () => void,
  finish: () => void,
): null {
  mutate()
  runLayoutEffects()
  finish()
  return null
}

/**
 * The calls of a host config that serve a browser: hydration, loading styles and images before a commit, view
 * transitions, refs of fragments, form actions and profiling. React makes them all the same.
 */
export const UNUSED_FEATURES = {
  supportsPersistence: false,
  supportsHydration: false,
  prepareForCommit: nothing,
  preparePortalMount: nothing,
  // A root shares its parent with elements that were added by hand.
  clearContainer: nothing,
  detachDeletedInstance: nothing,
  getInstanceFromNode: nothing,
  beforeActiveInstanceBlur: nothing,
  resetFormInstance: nothing,
  requestPostPaintCallback: nothing,
  shouldAttemptEagerTransition: no,
  trackSchedulerEvent: nothing,
  resolveEventType: nothing,
  resolveEventTimeStamp: (): number => -1.1,
  bindToConsole: (method: "error" | "warn" | "log", args: unknown[]) => (): void => console[method](...args),

  maySuspendCommit: no,
  maySuspendCommitOnUpdate: no,
  maySuspendCommitInSyncRender: no,
  preloadInstance: (): boolean => true,
  startSuspendingCommit: nothing,
  suspendInstance: nothing,
  suspendOnActiveViewTransition: nothing,
  waitForCommitToBeReady: nothing,
  getSuspendedCommitReason: nothing,

  startViewTransition: commitAtOnce,
  stopViewTransition: nothing,
  addViewTransitionFinishedListener: (_transition: null, listener: () => void): void => listener(),
  createViewTransitionInstance: (name: string): { name: string } => ({ name }),
  applyViewTransitionName: nothing,
  restoreViewTransitionName: nothing,
  cancelViewTransitionName: nothing,
  cancelRootViewTransitionName: nothing,
  restoreRootViewTransitionName: nothing,
  measureInstance: nothing,
  measureClonedInstance: nothing,
  wasInstanceInViewport: no,
  hasInstanceChanged: no,
  hasInstanceAffectedParent: no,

  createFragmentInstance: (): object => ({}),
  updateFragmentInstanceFiber: nothing,
  commitNewChildToFragmentInstance: nothing,
  deleteChildFromFragmentInstance: nothing,
}
