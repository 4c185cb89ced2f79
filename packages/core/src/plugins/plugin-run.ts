import type { StandardSchemaV1 } from "@standard-schema/spec"
import { type CallbackPhase, type ErrorOwner, type Rank, runAs, runCallback } from "../base/error-sink.js"
import type { CliRenderer } from "../renderer/cli-renderer.js"
import { claimFiles } from "./owner-tracker.js"
import type { AnyPlugin, PluginHandle } from "./plugin.js"
import type { PluginStorage } from "./plugin-storage.js"

/** What a run needs from its registry. */
export interface RunHost {
  readonly renderer: CliRenderer
  readonly context: object
  readonly rank: Rank
  /** As the host gave them. */
  readonly options: unknown
  readonly storage: PluginStorage
  readonly files: readonly string[]
  report(phase: CallbackPhase, error: unknown): void
  /** An async step of the start has succeeded. */
  progressed(): void
  /** An async step of the start has failed, and the run has stopped. */
  failed(error: unknown): void
}

/** One stretch of a plugin's life: from the check of its options and its `setup`, to its `dispose`. */
export class PluginRun implements ErrorOwner {
  readonly id: string
  readonly rank: Rank
  /** There once the options have been checked. From then on, the plugin fills its slots. */
  handle: PluginHandle | undefined
  isStarting = true
  readonly #plugin: AnyPlugin
  readonly #host: RunHost
  readonly #controller = new AbortController()
  #cleanUp: unknown
  #hasFailedLate = false

  constructor(plugin: AnyPlugin, host: RunHost) {
    this.id = plugin.id
    this.rank = host.rank
    this.#plugin = plugin
    this.#host = host
  }

  get signal(): AbortSignal {
    return this.#controller.signal
  }

  report(phase: CallbackPhase, error: unknown): void {
    if (this.signal.aborted && phase === "async") {
      // Work that the signal has cut short has not failed. A timer that ignores it is worth telling of once.
      if (this.#hasFailedLate || (error instanceof Error && error.name === "AbortError")) return
      this.#hasFailedLate = true
    }
    this.#host.report(phase, error)
  }

  /** Throws what fails at once, after stopping what had begun. */
  start(): void {
    claimFiles(this, this.#host.files)
    try {
      const rest = runAs(this, () => {
        const checked = checkOptions(this.#plugin, this.#host.options)
        return checked instanceof Promise ? checked.then((late) => this.#setUpLate(late)) : this.#setUp(checked)
      })
      if (rest instanceof Promise) this.#await(rest)
      else this.#started(rest)
    } catch (error) {
      this.#abort()
      throw error
    }
  }

  stop(): void {
    if (this.signal.aborted) return
    this.#abort()
    if (!this.handle) return
    this.#release(this.#cleanUp)
    this.#release(this.#plugin.dispose?.bind(this.#plugin))
  }

  #setUp({ value: options }: { readonly value: unknown }): unknown {
    const { renderer, context, storage } = this.#host
    const plugin = this.#plugin
    this.handle = { id: this.id, signal: this.signal, options, storage }
    const layer = typeof plugin.keymap === "function" ? plugin.keymap(context, this.handle) : plugin.keymap
    if (layer) renderer.keymap.registerLayer(layer)
    return plugin.setup?.(context, renderer, this.handle)
  }

  #setUpLate(options: { readonly value: unknown }): unknown {
    if (this.signal.aborted) return undefined
    const result = this.#setUp(options)
    this.#host.progressed()
    return result
  }

  #await(rest: Promise<unknown>): void {
    rest.then(
      (cleanUp) => {
        this.#started(cleanUp)
        this.#host.progressed()
      },
      (error: unknown) => this.#failLate(error),
    )
  }

  #started(cleanUp: unknown): void {
    this.isStarting = false
    if (this.signal.aborted) this.#release(cleanUp)
    else this.#cleanUp = cleanUp
  }

  #failLate(error: unknown): void {
    if (!this.signal.aborted) {
      this.#abort()
      this.#host.failed(error)
    } else if (!(error instanceof Error && error.name === "AbortError")) this.report("setup", error)
  }

  #abort(): void {
    runAs(this, () => this.#controller.abort())
    this.#host.renderer.removeAbandoned()
  }

  #release(cleanUp: unknown): void {
    if (typeof cleanUp === "function") runCallback(this, "dispose", cleanUp as () => unknown)
  }
}

type Checked = { readonly value: unknown }

function checkOptions({ id, options: schema }: AnyPlugin, given: unknown = {}): Checked | Promise<Checked> {
  // A plugin may keep something of its own under this name.
  if (!schema || !("~standard" in Object(schema))) return { value: given }
  const read = (result: StandardSchemaV1.Result<unknown>): Checked => {
    if (!result.issues) return result
    throw new TypeError(`The options of plugin "${id}" are not valid. ${result.issues.map(describeIssue).join("; ")}`)
  }
  const result = schema["~standard"].validate(given)
  return result instanceof Promise ? result.then(read) : read(result)
}

function describeIssue({ path = [], message }: StandardSchemaV1.Issue): string {
  const name = path.map((part) => String(typeof part === "object" ? part.key : part)).join(".")
  return name ? `${name}: ${message}` : message
}
