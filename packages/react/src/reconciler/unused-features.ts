const nothing = (): null => null
const no = (): boolean => false

/**
 * The calls of a host config that serve a browser: hydration, loading styles and images before a commit, view
 * transitions, form actions and profiling. React makes them all the same.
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
}
