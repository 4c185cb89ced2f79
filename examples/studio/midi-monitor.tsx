import type { MidiEvent } from "quoin/audio"
import { Column, useTheme, VirtualList } from "quoin/react"
import type { ReactNode } from "react"
import type { MidiInputs } from "./use-midi.js"

function describe({ type, ...fields }: MidiEvent): string {
  const details = Object.entries(fields).map(([name, value]) =>
    value instanceof Uint8Array ? `${value.length} bytes` : `${name} ${value}`,
  )
  return `${type.padEnd(16)}${details.join("  ")}`
}

export function MidiMonitor({ midi, events }: { midi: MidiInputs; events: readonly MidiEvent[] }): ReactNode {
  const { colors } = useTheme()
  return (
    <Column height={4} paddingX={1}>
      <text truncate>
        <b>MIDI</b> <span fg={colors.muted}>{midi.input ?? "No input"}</span>
      </text>
      {events.length > 0 ? (
        <VirtualList
          stickyEnd
          count={events.length}
          renderRow={(at) => <text truncate>{describe(events[at]!)}</text>}
        />
      ) : (
        <text fg={colors.muted}>{midi.problem ?? "Events show here, and a note plays the chosen sound."}</text>
      )}
    </Column>
  )
}
