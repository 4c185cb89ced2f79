// For the other workspaces only. The package does not export this, so no public type may refer to it.

export { RevealContext } from "./components/layout/reveal.js"
export { createHostRoot, type HostRoot } from "./create-host-root.js"
export { useListener } from "./hooks/use-events.js"
export { explainError } from "./reconciler/explain-error.js"
export { ErrorOwnerContext } from "./reconciler/inherited.js"
export { SuspenseWatch } from "./reconciler/suspense-watch.js"
