import module from "node:module"
import { createBunImporter } from "./bun-importer.js"
import type { PluginSource } from "./scan-folder.js"
import { versionedUrl } from "./versioned-url.js"

export interface PluginImporter {
  /** From now on, these plugins and whatever else is in their folders are read anew. */
  forget(sources: readonly PluginSource[]): void
  import(source: PluginSource): Promise<Record<string, unknown>>
}

/** Hooks belong to the process, and cannot be taken back. */
let importer: Promise<PluginImporter> | undefined

/** Teaches the runtime to load plugins, the first time that it is called. */
export function pluginImporter(): Promise<PluginImporter> {
  importer ??= "Bun" in globalThis ? Promise.resolve(createBunImporter()) : createNodeImporter()
  return importer
}

async function createNodeImporter(): Promise<PluginImporter> {
  const hooks = await import("./node-hooks.js")
  const { register, registerHooks } = module as Partial<typeof module> & { registerHooks?(hooks: object): void }
  if (registerHooks) registerHooks(hooks)
  else if (register) register(hooks.url)
  else throw new Error("Loading plugins from files needs Node 20.6 or later.")
  // Node never runs the same URL twice.
  let version = 0
  return {
    forget: () => void version++,
    import: ({ entry, home }) => import(versionedUrl(entry, home, version)),
  }
}
