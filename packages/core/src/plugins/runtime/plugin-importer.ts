import core from "entry:core"
import { createBunImporter } from "./bun-importer.js"
import { hostModuleSources, hostModules } from "./host-modules.js"
import { createNodeImporter } from "./node-importer.js"
import type { PluginSource } from "./scan-folder.js"

export interface PluginImporter {
  /** From now on, these plugins and whatever else is in their folders are read anew. */
  forget(sources: readonly PluginSource[]): void
  import(source: PluginSource): Promise<Record<string, unknown>>
}

/** Hooks belong to the process, and cannot be taken back. */
let importer: PluginImporter | undefined

/** Teaches the runtime to load plugins, the first time that it is called. */
export function pluginImporter(): PluginImporter {
  hostModules.set("quoin/core", core)
  importer ??= "Bun" in globalThis ? createBunImporter() : createNodeImporter()
  return importer
}

/** The importer, once the app has offered all the modules that it shares. */
export async function loadPluginImporter(): Promise<PluginImporter> {
  await Promise.all(Array.from(hostModuleSources, (share) => share()))
  return pluginImporter()
}
