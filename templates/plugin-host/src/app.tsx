import { HelpLine, type ReactSlotRegistry, Slot, useCommands, useRenderer, useTheme } from "quoin/react"
import { useSyncExternalStore } from "react"

/** The places that plugins can fill, and what each is given. */
export type Slots = { panel: { user: string } }

export function App({ registry }: { registry: ReactSlotRegistry<Slots> }) {
  const renderer = useRenderer()
  const { colors } = useTheme()
  const failure = useSyncExternalStore(registry.onPluginError, registry.getPluginErrors).at(-1)
  useCommands({ "app.quit": { title: "quit", keys: ["q"], run: () => renderer.destroy() } })

  return (
    <>
      <box border borderStyle="rounded" borderColor={colors.accent} title=" Plugins " flexGrow={1} paddingX={1}>
        <Slot registry={registry} name="panel" user="you" mode="replace">
          There are no plugins in the folder.
        </Slot>
      </box>
      {failure && <text fg={colors.error}>{`${failure.pluginId}: ${failure.error.message}`}</text>}
      <HelpLine paddingX={1} />
    </>
  )
}
