import type { SlotRegistry } from "./slot-registry.js"

export interface LoadPluginsOptions {
  /** Swaps a plugin in whenever its files are saved. A save that does not load keeps the last good version. */
  readonly watch?: boolean | undefined
  /** A folder that does not exist holds no plugins, and is no error. */
  readonly optional?: boolean | undefined
  /** How long to wait for a slow plugin, which then goes on loading by itself. Defaults to 1000. */
  readonly waitMs?: number | undefined
}

export interface LoadPluginOptions extends Omit<LoadPluginsOptions, "optional"> {
  /** The folder from which a relative path or a package is looked up. Defaults to the working directory. */
  readonly from?: string | URL | undefined
  /** The plugin's options. */
  readonly options?: unknown
}

/**
 * Registers the default export of each file in a folder, and of each subfolder's `index` file or package. A broken one
 * is reported to the registry, with its name and line, and the rest are loaded. Returns what removes them and stops
 * watching.
 *
 * Plugins are trusted code: they can do whatever the app can.
 */
export async function loadPlugins<Node, Slots extends object, Context extends object>(
  registry: SlotRegistry<Node, Slots, Context>,
  folder: string | URL,
  options: LoadPluginsOptions = {},
): Promise<() => void> {
  // Taken before anything is awaited, so that the order of the calls decides, and not the speed of the disk.
  const turn = registry.takeTurn()
  const { openFolder } = await import("./plugin-loader.js")
  return openFolder(registry, turn, folder, options)
}

/**
 * Like {@link loadPlugins}, for one plugin: the name of an installed package, or the path of a file or a folder.
 * One that is missing is reported to the registry, as a broken one is.
 */
export async function loadPlugin<Node, Slots extends object, Context extends object>(
  registry: SlotRegistry<Node, Slots, Context>,
  specifier: string | URL,
  options: LoadPluginOptions = {},
): Promise<() => void> {
  const turn = registry.takeTurn()
  const { openPlugin } = await import("./plugin-loader.js")
  return openPlugin(registry, turn, specifier, options)
}

/** Lets `import()` load TypeScript and JSX files from anywhere, and gives them the app's own React and Quoin. */
export async function enableRuntimePlugins(): Promise<void> {
  const { loadPluginImporter } = await import("./runtime/plugin-importer.js")
  await loadPluginImporter()
}
