import { type ErrorOwner, runCallback } from "../base/error-sink.js"
import { guardLayer } from "../keymap/compiled-layer.js"
import type { CliRenderer } from "../renderer/cli-renderer.js"
import type { AnyPlugin } from "./plugin.js"

export interface PluginHost extends ErrorOwner {
  readonly renderer: CliRenderer
  readonly context: object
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
  const release = (cleanup: unknown): unknown =>
    typeof cleanup === "function" && runCallback(host, "dispose", cleanup as () => unknown)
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
