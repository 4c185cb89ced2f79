import { Form, SelectField, SubmitButton } from "quoin/forms"
import { Dialog } from "quoin/react"
import type { ReactNode } from "react"

export interface Settings {
  readonly device?: string | undefined
  readonly period: number
  readonly midiInput?: string | undefined
}

interface SettingsDialogProps {
  settings: Settings
  devices: readonly string[]
  midiInputs: readonly string[]
  onApply(settings: Settings): void
  onClose(): void
}

const PERIODS = [256, 512, 1024, 2048].map((value) => ({ value, label: `${value} frames` }))

export function SettingsDialog({ settings, devices, midiInputs, onApply, onClose }: SettingsDialogProps): ReactNode {
  const choice = (options: readonly string[], placeholder: string) =>
    options.length > 0 ? { options, placeholder } : { options, placeholder: "None was found", disabled: true }
  return (
    <Dialog title="Devices" width={46} onClose={onClose}>
      <Form help={false} initialValues={settings} onSubmit={({ values }) => onApply(values)}>
        <SelectField name="device" label="Playback device" {...choice(devices, "The default")} />
        <SelectField name="period" label="Buffer" description="A smaller one is heard sooner." options={PERIODS} />
        <SelectField name="midiInput" label="MIDI input" {...choice(midiInputs, "The first")} />
        <box paddingLeft={2} flexDirection="row">
          <SubmitButton>Apply</SubmitButton>
        </box>
      </Form>
    </Dialog>
  )
}
