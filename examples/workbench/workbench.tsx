import { Form, required, SubmitButton, TextField } from "quoin/forms"
import {
  CommandPalette,
  Dialog,
  HelpLine,
  PluginList,
  type ReactSlotRegistry,
  Slot,
  SlotProvider,
  useCommands,
  useRenderer,
  useTerminalDimensions,
  useTheme,
  WhichKey,
} from "quoin/react"
import { type ReactNode, useState } from "react"
import type { Context, Slots } from "./contract.js"
import { Panel } from "./panel.js"
import { Problems } from "./problems.js"

const AppSlot = Slot<Slots, Context>

interface WorkbenchProps {
  registry: ReactSlotRegistry<Slots, Context>
  message: string
}

export function Workbench({ registry, message }: WorkbenchProps): ReactNode {
  const renderer = useRenderer()
  const { colors, marks } = useTheme()
  const { width, height } = useTerminalDimensions()
  const [saves, setSaves] = useState(0)
  const [wantsSide, setWantsSide] = useState<boolean>()
  const [showsPlugins, setShowsPlugins] = useState(false)
  const showsSide = wantsSide ?? width >= 60
  useCommands({
    "side.toggle": { title: "show or hide the side bar", keys: ["ctrl+x b"], run: () => setWantsSide(!showsSide) },
    "plugins.show": { title: "plugins", keys: ["ctrl+x p"], run: () => setShowsPlugins(true) },
    "app.quit": { title: "quit", keys: ["ctrl+x q"], run: () => renderer.destroy() },
  })
  const save = ({ values }: { values: object }): void => {
    setSaves(saves + 1)
    registry.context.notify(`Saved ${JSON.stringify(values)}`)
  }
  const placeholder = ({ pluginId }: { pluginId: string }): ReactNode => (
    <text fg={colors.error}>{`${marks.error} ${pluginId} failed`}</text>
  )

  return (
    <SlotProvider registry={registry}>
      <box flexGrow={1} flexBasis={0} flexDirection="row">
        <Panel title="Side bar" width={26} visible={showsSide}>
          <box rowGap={1} paddingLeft={1}>
            <AppSlot name="side" mode="replace" pluginFailurePlaceholder={placeholder}>
              <text fg={colors.muted}>No plugin fills this.</text>
            </AppSlot>
          </box>
        </Panel>
        <Panel title="Settings" flexGrow={1} flexBasis={0}>
          <Form onSubmit={save} help={false}>
            <TextField name="project" label="Project" initialValue="Atlas" validate={required()} />
            <AppSlot name="settings" pluginFailurePlaceholder={placeholder} />
            <SubmitButton marginLeft={2}>Save</SubmitButton>
          </Form>
        </Panel>
      </box>
      <Problems registry={registry} />
      <box flexDirection="row" columnGap={2} paddingLeft={1} paddingRight={1} backgroundColor={colors.highlight}>
        <text flexGrow={1} flexBasis={0} wrapMode="none" truncate>
          {message}
        </text>
        <AppSlot name="status" saves={saves} pluginFailurePlaceholder={placeholder} />
      </box>
      <HelpLine paddingLeft={1} />
      {showsPlugins && (
        <Dialog title="Plugins" width={64} onClose={() => setShowsPlugins(false)}>
          <PluginList autoFocus maxHeight={Math.max(1, height - 6)} />
        </Dialog>
      )}
      <WhichKey />
      <CommandPalette />
    </SlotProvider>
  )
}
