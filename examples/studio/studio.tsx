import { basename } from "node:path"
import type { Audio, MidiBackend, MidiEvent } from "quoin/audio"
import {
  Badge,
  Button,
  Checkbox,
  Column,
  DragNumber,
  HelpLine,
  MenuBar,
  Row,
  SplitPane,
  Tree,
  type TreeNode,
  useCommands,
  useRenderer,
  useTerminalDimensions,
  useTheme,
} from "quoin/react"
import { type ReactNode, useEffect, useState } from "react"
import { Meters } from "./meters.js"
import { MidiMonitor } from "./midi-monitor.js"
import { type Settings, SettingsDialog } from "./settings.js"
import { listSounds, TEST_TONE } from "./sounds.js"
import { useMidi } from "./use-midi.js"
import { useOutput } from "./use-output.js"
import { useSampler } from "./use-sampler.js"

const MAX_EVENTS = 200
/** Below this, the rows go to the meters, and not to buttons or the MIDI monitor. */
const ROOMY_HEIGHT = 18
const MENUS = [
  { title: "Studio", items: ["studio.devices", "studio.quit"] },
  { title: "Sound", items: ["studio.play", "studio.stop", "studio.test"] },
]

interface StudioProps {
  audio: Audio
  library: readonly TreeNode[]
  /** Ports to use in place of the system's. */
  midiBackend?: MidiBackend
}

export function Studio({ audio, library, midiBackend }: StudioProps): ReactNode {
  const renderer = useRenderer()
  const { colors, borderStyle } = useTheme()
  const isRoomy = useTerminalDimensions().height >= ROOMY_HEIGHT
  const [settings, setSettings] = useState<Settings>({ period: 1024 })
  const [isSettingUp, setSettingUp] = useState(false)
  const [sound, setSound] = useState(TEST_TONE)
  const [volume, setVolume] = useState(50)
  const [loop, setLoop] = useState(false)
  const [events, setEvents] = useState<MidiEvent[]>([])

  const { devices, isHeard } = useOutput(audio, settings.device, settings.period)
  const sampler = useSampler(audio)
  const midi = useMidi(midiBackend, settings.midiInput, (event) => {
    // These two come many times a second, and would push all else out of sight.
    if (event.type === "clock" || event.type === "activeSensing") return
    setEvents((earlier) => [...earlier, event].slice(-MAX_EVENTS))
    if (event.type === "noteOn") void sampler.play(sound, { volume: event.velocity / 127 })
  })
  useEffect(() => void audio.setMasterVolume(volume / 100), [audio, volume])

  const play = (id = sound): void => {
    setSound(id)
    void sampler.play(id, { loop })
  }
  useCommands({
    "studio.play": { title: "play", keys: ["p"], run: () => play() },
    "studio.stop": { title: "stop", keys: ["s"], run: sampler.stop },
    "studio.test": { title: "test tone", keys: ["t"], run: () => void sampler.play(TEST_TONE) },
    "studio.devices": { title: "devices", keys: ["d"], run: () => setSettingUp(true) },
    "studio.quit": { title: "quit", keys: ["q"], run: () => renderer.destroy() },
  })

  return (
    <>
      <MenuBar menus={MENUS} />
      <Column flexGrow={1} flexBasis={0} borderBetween borderStyle={borderStyle} borderColor={colors.border}>
        <SplitPane initialSize="30%" minSize={16}>
          <Tree
            autoFocus
            nodes={library}
            initialOpen={library.map(({ id }) => id)}
            loadChildren={listSounds}
            onActivate={({ id }) => play(id)}
          />
          <Column flexGrow={1} paddingX={1} rowGap={isRoomy ? 1 : 0}>
            <Row columnGap={2} flexWrap="wrap" justifyContent="space-between">
              <text truncate>
                <b>{basename(sound)}</b>
              </text>
              {!isHeard && <Badge tone="warning">No playback device</Badge>}
            </Row>
            <Row columnGap={2} flexWrap="wrap">
              {isRoomy && <Button onPress={() => play()}>Play</Button>}
              {isRoomy && <Button onPress={sampler.stop}>Stop</Button>}
              <Checkbox label="Loop" value={loop} onChange={setLoop} />
              <DragNumber label="Volume" value={volume} onChange={setVolume} min={0} max={100} step={5} />
            </Row>
            <Meters audio={audio} />
          </Column>
        </SplitPane>
        {isRoomy && <MidiMonitor midi={midi} events={events} />}
      </Column>
      <HelpLine paddingX={1} />
      {isSettingUp && (
        <SettingsDialog
          settings={settings}
          devices={devices.map(({ name }) => name)}
          midiInputs={midi.inputs}
          onClose={() => setSettingUp(false)}
          onApply={(values) => {
            setSettings(values)
            setSettingUp(false)
          }}
        />
      )}
    </>
  )
}
