// A bundled app has no files from which plugins could import React and Quoin, so it hands them its own modules.

/** The modules that the app holds, by the names that plugins import. */
export const hostModules: Map<string, object> = new Map()

/** Each adds to {@link hostModules}. They run before plugins load, so that a bundle without plugins can drop them. */
export const hostModuleSources: Set<() => Promise<unknown>> = new Set()

/** What a plugin gets for one of the shared names. */
export function hostModule(name: string): object {
  const module = hostModules.get(name)
  if (module) return module
  const entry = /^(quoin\/)?react\b/.test(name) ? "quoin/react/runtime-plugin-support" : name
  const advice = ENTRY_POINTS.includes(entry) && (entry === name || !hostModules.has("react"))
  throw new Error(
    `Cannot find module '${name}' in this app's bundle.${advice ? ` To share it, the app must import "${entry}".` : ""}`,
  )
}
