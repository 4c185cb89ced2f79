import type { Layer } from "../keymap/layer.js"
import type { CliRenderer } from "../renderer/cli-renderer.js"
import type { AnyPlugin } from "./plugin.js"
import type { PluginErrorPhase } from "./plugin-errors.js"

export interface PluginHost {
  readonly renderer: CliRenderer
  readonly context: object
  report(phase: PluginErrorPhase, error: unknown): void
  /** An async `setup` has failed, after the plugin was taken in. */
  evict(): void
}

/** Registers a plugin's keys and sets it up. Returns what stops it, or nothing if it failed, which is reported. */
export function startPlugin(plugin: AnyPlugin, host: PluginHost): (() => void) | undefined {
  const { renderer, context } = host
  let unbind: (() => void) | undefined
  let result: unknown
  try {
    const layer = typeof plugin.keymap === "function" ? plugin.keymap(context) : plugin.keymap
    unbind = layer && renderer.keymap.registerLayer(guardLayer(layer, host))
    result = plugin.setup?.(context, renderer)
  } catch (error) {
    unbind?.()
    host.report("setup", error)
    return undefined
  }

  let state: "running" | "failed" | "stopped" = "running"
  const release = (cleanup: unknown): unknown => typeof cleanup === "function" && attempt(host, "dispose", cleanup)
  if (result instanceof Promise) {
    result.then(
      (cleanup: unknown) => {
        if (state === "stopped") release(cleanup)
        else result = cleanup
      },
      (error: unknown) => {
        if (state === "running") {
          state = "failed"
          host.evict()
        }
        host.report("setup", error)
      },
    )
  }
  return () => {
    unbind?.()
    if (state === "failed") return
    state = "stopped"
    release(result)
    release(plugin.dispose?.bind(plugin))
  }
}

/** Runs a plugin's code, and reports what it throws or rejects with. */
function attempt(host: PluginHost, phase: PluginErrorPhase, work: CallableFunction): unknown {
  try {
    const result: unknown = (work as () => unknown)()
    return result instanceof Promise ? result.catch((error: unknown) => host.report(phase, error)) : result
  } catch (error) {
    host.report(phase, error)
    return undefined
  }
}

function guardLayer(layer: Layer, host: PluginHost): Layer {
  const { enabled, commands } = layer
  let isBroken = false
  // Help asks whenever it is drawn, so a condition that has thrown is not asked again.
  const guard = (condition: () => boolean) => (): boolean => {
    try {
      return !isBroken && condition()
    } catch (error) {
      isBroken = true
      queueMicrotask(() => host.report("command", error))
      return false
    }
  }
  return {
    ...layer,
    enabled:
      typeof enabled === "function"
        ? guard(enabled)
        : typeof enabled === "object"
          ? { get: guard(() => enabled.get()), subscribe: (onChange) => enabled.subscribe(onChange) }
          : enabled,
    commands: commands?.map((command) => ({
      ...command,
      run: (context) => attempt(host, "command", () => command.run(context)),
    })),
  }
}
