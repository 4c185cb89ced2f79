import type { SlotRegistry } from "./slot-registry.js"

export interface LoadPluginsOptions {
  /** Swaps a plugin in whenever its files are saved. A save that does not load keeps the last good version. */
  readonly watch?: boolean | undefined
  /** A folder that does not exist holds no plugins, and is no error. */
  readonly optional?: boolean | undefined
}

/**
 * Registers the default export of each file in a folder, and of each subfolder's `index` file. A broken one is reported
 * to the registry, with its name and line, and the rest are loaded. Returns what removes them and stops watching.
 *
 * Plugins are trusted code: they can do whatever the app can.
 */
export async function loadPlugins<Node, Slots extends object, Context extends object>(
  registry: SlotRegistry<Node, Slots, Context>,
  folder: string | URL,
  options: LoadPluginsOptions = {},
): Promise<() => void> {
  const { PluginFolder } = await import("./plugin-folder.js")
  const plugins = new PluginFolder(registry, folder, options)
  await plugins.open()
  return () => plugins.close()
}

/** Lets `import()` load TypeScript and JSX files from anywhere, and gives them the app's own React and Quoin. */
export async function enableRuntimePlugins(): Promise<void> {
  const { loadPluginImporter } = await import("./runtime/plugin-importer.js")
  await loadPluginImporter()
}
