import { fileURLToPath } from "node:url"
import { FileError } from "../files/file-error.js"
import { FolderWatcher } from "../files/folder-watcher.js"
import type { LoadPluginsOptions } from "./load-plugins.js"
import { locateFault } from "./runtime/locate-fault.js"
import { loadPluginImporter, type PluginImporter } from "./runtime/plugin-importer.js"
import { type PluginSource, scanFolder } from "./runtime/scan-folder.js"
import type { SlotRegistry } from "./slot-registry.js"

type Registry = Pick<
  SlotRegistry<unknown, object>,
  "renderer" | "batch" | "replace" | "unregister" | "reportPluginError"
>

type Outcome = { readonly source: PluginSource } & ({ readonly plugin: unknown } | { readonly fault: FileError })

const NO_DEFAULT = 'It has no default export. If it is not a plugin, begin its name with "_".'

/** Keeps a registry in step with the plugins in a folder. */
export class PluginFolder {
  readonly #registry: Registry
  readonly #path: string
  readonly #options: LoadPluginsOptions
  readonly #watcher: FolderWatcher
  /** By the name of each file: the version that was last tried, and the id of the last that was good. */
  readonly #known = new Map<string, { stamp: string; id: string | undefined }>()
  #work: Promise<void> = Promise.resolve()
  #isClosed = false

  constructor(registry: Registry, folder: string | URL, options: LoadPluginsOptions) {
    this.#registry = registry
    this.#path = typeof folder === "string" ? folder : fileURLToPath(folder)
    this.#options = options
    this.#watcher = new FolderWatcher(registry.renderer.clock, () => {
      this.#enqueue().catch((error: unknown) => this.#report(this.#path, error))
    })
  }

  async open(): Promise<void> {
    this.#registry.renderer.on("destroy", this.close)
    try {
      await this.#enqueue()
    } catch (error) {
      this.close()
      const isMissing = error instanceof FileError && (error.cause as NodeJS.ErrnoException).code === "ENOENT"
      if (!(isMissing && this.#options.optional)) throw error
    }
  }

  readonly close = (): void => {
    this.#isClosed = true
    this.#watcher.close()
    this.#registry.renderer.off("destroy", this.close)
    this.#apply([], [])
  }

  #enqueue(): Promise<void> {
    const update = this.#work.then(() => this.#update())
    this.#work = update.catch(() => {})
    return update
  }

  async #update(): Promise<void> {
    if (this.#isClosed || this.#registry.renderer.isDestroyed) return
    const sources = this.#scan()
    const changed = sources.filter(({ name, stamp }) => this.#known.get(name)?.stamp !== stamp)
    const outcomes = changed.length > 0 ? await loadAll(changed, await loadPluginImporter()) : []
    if (!this.#isClosed) this.#apply(sources, outcomes)
  }

  #scan(): readonly PluginSource[] {
    try {
      // The watch comes before the scan that counts, so that no save falls between them.
      if (this.#options.watch) this.#watcher.watch(scanFolder(this.#path).folders)
      return scanFolder(this.#path).sources
    } catch (cause) {
      const { code, message } = cause as NodeJS.ErrnoException
      const reason = code === "ENOENT" ? "There is no such folder." : `Its plugins cannot be read: ${message}`
      throw new FileError(this.#path, undefined, reason, { cause })
    }
  }

  #apply(sources: readonly PluginSource[], outcomes: readonly Outcome[]): void {
    this.#registry.batch(() => {
      for (const [name, { id }] of this.#known) {
        if (sources.some((source) => source.name === name)) continue
        this.#known.delete(name)
        if (id !== undefined) this.#registry.unregister(id)
      }
      for (const outcome of outcomes) {
        const { name, stamp } = outcome.source
        this.#known.set(name, { stamp, id: this.#swap(this.#known.get(name)?.id, outcome) })
      }
    })
  }

  /** Returns the id of the version that is registered afterwards. */
  #swap(id: string | undefined, outcome: Outcome): string | undefined {
    const { name, entry } = outcome.source
    if ("fault" in outcome) {
      this.#report(id ?? name, outcome.fault)
      return id
    }
    try {
      return this.#registry.replace(id, outcome.plugin) ?? id
    } catch (cause) {
      this.#report(id ?? name, new FileError(entry, undefined, (cause as Error).message, { cause }))
      return id
    }
  }

  #report(pluginId: string, error: unknown): void {
    this.#registry.reportPluginError({ pluginId, phase: "setup", source: "loader", error })
  }
}

async function loadAll(sources: readonly PluginSource[], importer: PluginImporter): Promise<Outcome[]> {
  importer.forget(sources)
  const outcomes: Outcome[] = []
  for (const source of sources) {
    try {
      const { default: plugin } = await importer.import(source)
      if (plugin === undefined) throw new FileError(source.entry, undefined, NO_DEFAULT)
      outcomes.push({ source, plugin })
    } catch (error) {
      outcomes.push({ source, fault: locateFault(error, source.files) })
    }
  }
  return outcomes
}
