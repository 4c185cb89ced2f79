import { dirname, join, resolve } from "node:path"
import { fileURLToPath } from "node:url"
import { type Cancel, checkTime } from "../base/clock.js"
import { type ErrorOwner, runAs } from "../base/error-sink.js"
import { messageOf } from "../base/errors.js"
import { isRecord } from "../base/is-record.js"
import { FileError } from "../files/file-error.js"
import { FolderWatcher } from "../files/folder-watcher.js"
import { systemClock } from "../terminal/process/system-clock.js"
import type { LoadPluginOptions, LoadPluginsOptions } from "./load-plugins.js"
import { trackOwners } from "./owner-tracker.js"
import { locateFault } from "./runtime/locate-fault.js"
import { loadPluginImporter, type PluginImporter } from "./runtime/plugin-importer.js"
import { type PluginSource, type Scan, scanFolder, scanPlugin } from "./runtime/scan-folder.js"
import type { SlotRegistry } from "./slot-registry.js"

type Registry = Pick<
  SlotRegistry<unknown, object>,
  "renderer" | "batch" | "replace" | "unregister" | "noteFile" | "reportPluginError"
>

type Outcome = { readonly plugin: unknown } | { readonly fault: FileError }

/** One try at loading one version of a plugin's files. */
interface Attempt {
  readonly source: PluginSource
  /** Aborts when the version has been replaced or given up. */
  readonly controller: AbortController
  /** Set from when the import ends until the registry has been told. */
  outcome?: Outcome | undefined
  /** The plugin that the files have given: in this version, or else in the last good one. */
  good: { readonly id: string; readonly controller: AbortController } | undefined
}

interface Settings extends Omit<LoadPluginsOptions, "optional">, Pick<LoadPluginOptions, "options"> {
  /** Names what is loaded, in an error that is no one plugin's. */
  readonly name: string
  readonly turn: number
  readonly storageFolder: string
  scan(): Scan
}

/** Plugins are set up in the order of their names, unless one keeps the rest waiting for this long. */
const ORDER_WAIT_MS = 250
const STORAGE_FOLDER = ".storage"
const NO_DEFAULT = 'It has no default export. If it is not a plugin, begin its name with "_".'

const toPath = (path: string | URL): string => (typeof path === "string" ? path : fileURLToPath(path))

export async function openFolder(
  registry: Registry,
  turn: number,
  folder: string | URL,
  { optional, ...options }: LoadPluginsOptions,
): Promise<() => void> {
  const name = toPath(folder)
  const scan = (): Scan => {
    try {
      return scanFolder(name)
    } catch (cause) {
      const { code, message } = cause as NodeJS.ErrnoException
      const reason = code === "ENOENT" ? "There is no such folder." : `Its plugins cannot be read: ${message}`
      throw new FileError(name, undefined, reason, { cause })
    }
  }
  const loader = new PluginLoader(registry, {
    ...options,
    name,
    turn,
    scan,
    storageFolder: resolve(name, STORAGE_FOLDER),
  })
  try {
    await loader.update()
  } catch (error) {
    loader.close()
    const isMissing = error instanceof FileError && (error.cause as NodeJS.ErrnoException).code === "ENOENT"
    if (!(isMissing && optional)) throw error
  }
  return loader.close
}

export async function openPlugin(
  registry: Registry,
  turn: number,
  specifier: string | URL,
  { from = ".", ...options }: LoadPluginOptions,
): Promise<() => void> {
  const name = toPath(specifier)
  const base = resolve(toPath(from))
  const storageFolder = join(specifier instanceof URL ? dirname(name) : base, STORAGE_FOLDER)
  const loader = new PluginLoader(registry, {
    ...options,
    name,
    turn,
    storageFolder,
    scan: () => scanPlugin(name, base),
  })
  await loader.update()
  return loader.close
}

/** Keeps a registry in step with plugins on the disk. */
class PluginLoader {
  readonly #registry: Registry
  readonly #settings: Settings
  readonly #waitMs: number
  readonly #watcher: FolderWatcher
  /** The latest for each name. */
  readonly #attempts = new Map<string, Attempt>()
  #isClosed = false

  constructor(registry: Registry, settings: Settings) {
    const { waitMs = 1000 } = settings
    this.#waitMs = waitMs === Number.POSITIVE_INFINITY ? waitMs : checkTime(waitMs, "waitMs")
    this.#registry = registry
    this.#settings = settings
    this.#watcher = new FolderWatcher(registry.renderer.clock, () => {
      this.update().catch((error: unknown) => this.#report(settings.name, error))
    })
    registry.renderer.on("destroy", this.close)
  }

  readonly close = (): void => {
    this.#isClosed = true
    this.#watcher.close()
    this.#registry.renderer.off("destroy", this.close)
    this.#dropAllBut([])
  }

  /** Loads what has changed. It settles when all of that is in, or when nothing more has come for a while. */
  async update(): Promise<void> {
    const { scan, watch } = this.#settings
    const isOver = (): boolean => this.#isClosed || this.#registry.renderer.isDestroyed
    // The module hooks are not worth their cost for a folder that is empty.
    const importer = !isOver() && scan().sources.length > 0 ? await loadPluginImporter() : undefined
    if (isOver()) return
    // The watch comes before the scan that counts, so that no save falls between them.
    if (watch) this.#watcher.watch(scan().folders)
    const { sources } = scan()
    if (!importer) return sources.length > 0 ? this.update() : this.#dropAllBut([])

    const changed = sources.filter(({ name, stamp }) => this.#attempts.get(name)?.source.stamp !== stamp)
    const attempts = this.#registry.batch(() => {
      this.#dropAllBut(sources)
      return changed.map((source) => this.#begin(source))
    })
    trackOwners()
    importer.forget(changed)
    const imports = attempts.map((attempt) => this.#import(attempt, importer))
    const areAllIn = await whileProgressing(imports, Math.min(ORDER_WAIT_MS, this.#waitMs))
    this.#registry.batch(() => {
      for (const attempt of attempts) this.#finish(attempt)
    })
    const finishes = imports.map((done, index) => done.then(() => this.#finish(attempts[index]!)))
    if (!areAllIn) await whileProgressing(finishes, this.#waitMs - ORDER_WAIT_MS)
  }

  #dropAllBut(sources: readonly PluginSource[]): void {
    this.#registry.batch(() => {
      for (const [name, { source, controller, good }] of this.#attempts) {
        if (sources.some((other) => other.name === name)) continue
        this.#attempts.delete(name)
        this.#noteFile(source, undefined)
        if (good) this.#registry.unregister(good.id)
        good?.controller.abort()
        controller.abort()
      }
    })
  }

  #begin(source: PluginSource): Attempt {
    const last = this.#attempts.get(source.name)
    if (last?.controller !== last?.good?.controller) last?.controller.abort()
    const attempt = { source, controller: new AbortController(), good: last?.good }
    this.#attempts.set(source.name, attempt)
    if (!attempt.good) this.#noteFile(source, "loading")
    return attempt
  }

  async #import(attempt: Attempt, importer: PluginImporter): Promise<void> {
    const { source } = attempt
    try {
      if (source.fault) throw source.fault
      const plugin = pluginOf(await runAs(this.#ownerOfTop(attempt), () => importer.import(source)))
      if (plugin === undefined) throw new FileError(source.entry, undefined, NO_DEFAULT)
      attempt.outcome = { plugin }
    } catch (error) {
      attempt.outcome = { fault: locateFault(error, source.files) }
    }
  }

  /** Owns what the files start as they are loaded, before there is a plugin. */
  #ownerOfTop(attempt: Attempt): ErrorOwner {
    const { name } = attempt.source
    const { signal } = attempt.controller
    return {
      id: name,
      rank: { order: 0, turn: this.#settings.turn, name },
      signal,
      report: (phase, error) => {
        if (!signal.aborted) this.#registry.reportPluginError({ pluginId: attempt.good?.id ?? name, phase, error })
      },
    }
  }

  #finish(attempt: Attempt): void {
    const { source, controller, outcome, good } = attempt
    attempt.outcome = undefined
    if (!outcome || this.#attempts.get(source.name) !== attempt) return
    this.#registry.batch(() => {
      this.#noteFile(source, undefined)
      const fault = "fault" in outcome ? outcome.fault : this.#register(attempt, outcome.plugin)
      if (attempt.good !== good) good?.controller.abort()
      else controller.abort()
      if (!fault) return
      if (!good) this.#noteFile(source, "failed", fault.message)
      this.#report(good?.id ?? source.name, fault)
    })
  }

  #register(attempt: Attempt, plugin: unknown): FileError | undefined {
    const { source, controller, good } = attempt
    const { turn, options, storageFolder } = this.#settings
    try {
      const id = this.#registry.replace(good?.id, plugin, {
        turn,
        options,
        storageFolder,
        name: source.name,
        files: source.own,
      })
      if (id !== undefined) attempt.good = { id, controller }
      return undefined
    } catch (cause) {
      return new FileError(source.entry, undefined, messageOf(cause), { cause })
    }
  }

  #noteFile({ name: id, entry: file }: PluginSource, status: "loading" | "failed" | undefined, reason?: string): void {
    this.#registry.noteFile(`${this.#settings.turn} ${id}`, status && { id, status, reason, file })
  }

  #report(pluginId: string, error: unknown): void {
    this.#registry.reportPluginError({ pluginId, phase: "setup", source: "loader", error })
  }
}

/** CommonJS that was compiled from an ES module has its default export one step further in. */
function pluginOf({ default: exported }: Record<string, unknown>): unknown {
  return isRecord(exported) && !("id" in exported) && "default" in exported ? exported.default : exported
}

/** Waits for all the work, and returns true, unless no part of it ends for `quietMs`. It counts real time, as a disk does. */
function whileProgressing(work: readonly Promise<void>[], quietMs: number): Promise<boolean> {
  return new Promise((settle, fail) => {
    let cancel: Cancel | undefined
    const waitAnew = (): void => {
      cancel?.()
      if (Number.isFinite(quietMs)) cancel = systemClock.schedule(() => settle(false), quietMs)
    }
    waitAnew()
    Promise.all(work.map((part) => part.then(waitAnew)))
      .then(() => settle(true), fail)
      .finally(() => cancel?.())
  })
}
