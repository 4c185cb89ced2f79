import { hostname, loadavg, totalmem } from "node:os"
import {
  Badge,
  BarChart,
  Column,
  Dialog,
  HelpLine,
  ProgressBar,
  Row,
  render,
  Sparkline,
  Spinner,
  Table,
  type TableColumn,
  type Tone,
  useCommands,
  useRenderer,
  useTerminalDimensions,
  useTheme,
} from "quoin/react"
import { type ReactNode, useState } from "react"
import { type Process, useMachine } from "./use-machine.js"

const MAX_CORES = 8
/** Below this, the rows go to the processes and not to the charts. */
const ROOMY_HEIGHT = 18

const inUnits = (bytes: number): string =>
  bytes < 2 ** 30 ? `${Math.round(bytes / 2 ** 20)} MiB` : `${(bytes / 2 ** 30).toFixed(1)} GiB`
const inPercent = (load: number): string => `${load.toFixed(0).padStart(3)}%`
const toneOf = (load: number): Tone => (load > 90 ? "error" : load > 70 ? "warning" : "accent")

const COLUMNS: TableColumn<Process>[] = [
  { title: "PID", value: ({ pid }) => pid, align: "right" },
  { title: "Name", value: ({ name }) => name, grow: 1 },
  { title: "CPU", value: ({ load }) => load, render: ({ load }) => inPercent(load), align: "right" },
  { title: "Memory", value: ({ bytes }) => bytes, render: ({ bytes }) => inUnits(bytes), align: "right" },
]

function Dashboard(): ReactNode {
  const renderer = useRenderer()
  const { colors, borderStyle } = useTheme()
  const isRoomy = useTerminalDimensions().height >= ROOMY_HEIGHT
  const [isPaused, setPaused] = useState(false)
  const [opened, setOpened] = useState<Process>()
  const machine = useMachine(isPaused)
  useCommands({
    "dashboard.pause": { title: isPaused ? "resume" : "pause", keys: ["p"], run: () => setPaused(!isPaused) },
    "dashboard.quit": { title: "quit", keys: ["q"], run: () => renderer.destroy() },
  })
  if (!machine) return <Spinner label="Measuring" />

  const { cores, history, usedBytes, processes, error } = machine
  const bars = cores.map((value, index) => ({ label: `core ${index}`, value, tone: toneOf(value) }))
  const busiest = bars.length > MAX_CORES ? bars.sort((a, b) => b.value - a.value).slice(0, MAX_CORES) : bars
  const memory = (100 * usedBytes) / totalmem()
  return (
    <>
      <Row gap={1} paddingX={1}>
        <Badge tone={isPaused ? "warning" : "accent"}>{isPaused ? "paused" : "live"}</Badge>
        <text truncate>
          <b>{hostname()}</b>
          <span fg={colors.muted}>{`  ${processes.length} processes, load ${loadavg()[0]!.toFixed(2)}`}</span>
        </text>
      </Row>
      <Row borderBetween borderStyle={borderStyle} borderColor={colors.border}>
        <Column flexGrow={1} flexBasis={0} paddingX={1}>
          <text>
            <b>CPU</b> {inPercent(history.at(-1)!)}
          </text>
          <Sparkline values={history} max={100} flexGrow={1} minHeight={isRoomy ? 4 : 1} />
        </Column>
        <Column width="50%" paddingX={1}>
          <text truncate>
            <b>Memory</b> {inUnits(usedBytes)} of {inUnits(totalmem())}
          </text>
          <ProgressBar value={memory} tone={toneOf(memory)} />
          {isRoomy && <BarChart marginTop={1} bars={busiest} max={100} format={inPercent} />}
        </Column>
      </Row>
      <Table
        autoFocus
        rows={processes}
        columns={COLUMNS}
        rowKey={({ pid }) => pid}
        initialSort={{ column: "CPU", descending: true }}
        emptyText={error}
        onActivate={setOpened}
      />
      <HelpLine paddingX={1} />
      {opened && (
        <Dialog title={opened.name} onClose={() => setOpened(undefined)}>
          {`Process ${opened.pid} holds ${inUnits(opened.bytes)}, and has run for ${opened.seconds.toFixed(1)} s of processor time.`}
        </Dialog>
      )}
    </>
  )
}

await render(<Dashboard />)
