import { basename } from "node:path"
import { type ReactSlotRegistry, useTheme } from "quoin/react"
import { type ReactNode, useSyncExternalStore } from "react"
import type { Context, Slots } from "./contract.js"

/** The latest error of any plugin. */
export function Problems({ registry }: { registry: ReactSlotRegistry<Slots, Context> }): ReactNode {
  const { colors, marks } = useTheme()
  const errors = useSyncExternalStore(registry.onPluginError, registry.getPluginErrors)
  const { pluginId, error } = errors.at(-1) ?? {}
  if (!error) return null
  const file = "file" in error ? String(error.file) : undefined
  return (
    <text fg={colors.error} paddingLeft={1} wrapMode="none" truncate>
      {marks.error} {file ? error.message.replace(file, basename(file)) : `${pluginId}: ${error.message}`}
    </text>
  )
}
