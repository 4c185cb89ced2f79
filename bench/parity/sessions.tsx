import {
  Alert,
  Badge,
  ConfirmInput,
  MultiSelect,
  OrderedList,
  ProgressBar,
  Select,
  StatusMessage,
  TextInput as UiTextInput,
} from "@inkjs/ui"
import {
  Box,
  type DOMElement,
  measureElement,
  Static,
  Text,
  useApp,
  useBoxMetrics,
  useFocus,
  useFocusManager,
  useInput,
  usePaste,
  useStderr,
  useStdout,
  useWindowSize,
} from "ink"
import Gradient from "ink-gradient"
import Link from "ink-link"
import SelectInput from "ink-select-input"
import TextInput from "ink-text-input"
import { type ReactElement, useEffect, useLayoutEffect, useRef, useState } from "react"

/** An app, and what is written to its stdin, one chunk at a time. */
export type Session = readonly [app: ReactElement, ...chunks: string[]]

const [UP, DOWN, LEFT, BACK_TAB] = ["\x1b[A", "\x1b[B", "\x1b[D", "\x1b[Z"]
const DRINKS = ["tea", "coffee", "milk"].map((value) => ({ label: value, value }))

/** Shows what its child last reported. */
function Reporting({ children }: { children(report: (value: unknown) => void): ReactElement }): ReactElement {
  const [reported, report] = useState<unknown>()
  return (
    <Box flexDirection="column">
      {children(report)}
      <Text>{JSON.stringify(reported)}</Text>
    </Box>
  )
}

function Keys({ takesPastes }: { takesPastes: boolean }): ReactElement {
  const [calls, setCalls] = useState<unknown[]>([])
  useInput((...call) => setCalls((earlier) => [...earlier.slice(-3), call]))
  usePaste((text) => setCalls([text]), { isActive: takesPastes })
  return <Text>{JSON.stringify(calls)}</Text>
}

function Stop(options: { id: string; isActive?: boolean; autoFocus?: boolean }): ReactElement {
  return <Text inverse={useFocus(options).isFocused}>{options.id}</Text>
}

function Stops(): ReactElement {
  const { activeId, focus, focusNext, disableFocus, enableFocus } = useFocusManager()
  const [hasLast, setHasLast] = useState(true)
  const actions: Record<string, () => void> = {
    n: focusNext,
    d: disableFocus,
    e: enableFocus,
    x: () => setHasLast(false),
  }
  useInput((input) => (actions[input] ?? focus)(input))
  return (
    <Box gap={1}>
      <Stop id="1" />
      <Stop id="2" isActive={false} autoFocus />
      <Stop id="3" autoFocus />
      {hasLast && <Stop id="4" />}
      <Text>{activeId}</Text>
    </Box>
  )
}

function Log(): ReactElement {
  const [lines, setLines] = useState(["first"])
  const [{ write }, stderr, { exit }] = [useStdout(), useStderr(), useApp()]
  const actions: Record<string, () => void> = {
    w: () => write("out\n"),
    e: () => stderr.write("err\n"),
    q: () => exit(),
  }
  useInput((input) => (actions[input] ?? (() => setLines([...lines, input])))())
  return (
    <>
      <Static items={lines}>{(line, index) => <Text key={line} color="green">{`${index} ${line}`}</Text>}</Static>
      <Text>{lines.length} so far</Text>
    </>
  )
}

function Measured(): ReactElement {
  const box = useRef<DOMElement>(null)
  const [width, setWidth] = useState(10)
  const [measures, setMeasures] = useState<unknown[]>([])
  const metrics = useBoxMetrics(box)
  useInput(() => setWidth(width + 7))
  useLayoutEffect(() => setMeasures([width, measureElement(box.current!)]), [width])
  useEffect(() => setMeasures((earlier) => [...earlier, width]), [width])
  const sorted = (figures: unknown): unknown =>
    typeof figures === "object" ? Object.entries(figures!).sort() : figures
  return (
    <Box flexDirection="column" padding={1}>
      <Box marginLeft={2} contentOffsetY={1}>
        <Box ref={box} width={width} marginLeft={3} borderStyle="single">
          <Text>some words that wrap</Text>
        </Box>
      </Box>
      <Text>{JSON.stringify([useWindowSize().columns, metrics, ...measures].map(sorted))}</Text>
    </Box>
  )
}

function Field({ onSubmit, mask }: { onSubmit(value: string): void; mask?: string }): ReactElement {
  const [value, setValue] = useState("")
  return <TextInput value={value} onChange={setValue} onSubmit={onSubmit} placeholder="Your name" mask={mask} />
}

const KEYS = [
  "a",
  "A",
  "É",
  "😀",
  " ",
  "hi\r",
  "\r",
  "\n",
  "\t",
  "a\tb",
  BACK_TAB,
  "\x7f",
  "\b",
  "ab\x7f\x7fc",
  "\x1b[3~",
  "\x1b",
  "\x1ba",
  "\x1bA",
  "\x1b\r",
  "\x1b\x7f",
  "\x01",
  "\0",
  "\x1f",
  UP,
  "\x1b[1;5C",
  "\x1b\x1b[A",
  "\x1bOP",
  "\x1b[H",
  "\x1b[F",
  "\x1b[5~",
  "\x1b[6~",
  `a${DOWN}b`,
  "\x1b[<0;1;1M",
  "\x1b[I",
]
const KITTY_KEYS = ["97;2u", "97;5u", "97;209:3u", "13;2u", "27u", "9u", "32u", "127u", "97;2;65u", "1;1:2A"].map(
  (key) => `\x1b[${key}`,
)
const PASTE = "\x1b[200~one\r\ntwo\x1b[201~"

export const SESSIONS: Readonly<Record<string, Session>> = {
  useInput: [<Keys takesPastes={false} />, ...KEYS, ...KITTY_KEYS, PASTE],
  usePaste: [<Keys takesPastes />, "a", PASTE],
  focus: [<Stops />, "\t", "\t", BACK_TAB, "\x1b", BACK_TAB, "2", "1", "d", "\t", "n", "e", "4", "x", "\t"],
  "Static, the outputs and exit": [<Log />, "a", "w", "b", "e", "q"],
  "Ctrl+C": [<Log />, "\x03"],
  measuring: [<Measured />, "a", "a"],
  "ink-text-input": [
    <Reporting>{(report) => <Field onSubmit={report} />}</Reporting>,
    "A",
    "da",
    LEFT,
    "x",
    "\x7f",
    "\r",
  ],
  "ink-text-input with a mask": [
    <Reporting>{(report) => <Field onSubmit={report} mask="*" />}</Reporting>,
    "abc",
    "\r",
  ],
  "ink-select-input": [
    <Reporting>{(report) => <SelectInput items={DRINKS} onSelect={report} />}</Reporting>,
    DOWN,
    "j",
    "j",
    UP,
    "\r",
  ],
  "ink-link": [
    <Link url="https://example.com">
      <Text color="cyan">the site</Text>
    </Link>,
  ],
  "ink-gradient": [
    <Box width={12}>
      <Gradient name="rainbow">
        <Text>all the colours there are</Text>
      </Gradient>
    </Box>,
  ],
  "@inkjs/ui TextInput": [
    <Reporting>{(report) => <UiTextInput suggestions={["coffee"]} onSubmit={report} />}</Reporting>,
    "c",
    "o",
    "\r",
  ],
  "@inkjs/ui Select": [<Reporting>{(report) => <Select options={DRINKS} onChange={report} />}</Reporting>, DOWN, "\r"],
  "@inkjs/ui MultiSelect": [
    <Reporting>{(report) => <MultiSelect options={DRINKS} onSubmit={report} />}</Reporting>,
    " ",
    DOWN,
    DOWN,
    " ",
    "\r",
  ],
  "@inkjs/ui ConfirmInput": [
    <Reporting>{(report) => <ConfirmInput onConfirm={() => report(true)} onCancel={() => report(false)} />}</Reporting>,
    "y",
    "n",
  ],
  "@inkjs/ui displays": [
    <Box flexDirection="column" width={40}>
      <Alert variant="warning" title="Careful">
        The disk is nearly full, and this line wraps.
      </Alert>
      <Badge color="green">pass</Badge>
      <StatusMessage variant="success">Done</StatusMessage>
      <ProgressBar value={40} />
      <OrderedList>
        <OrderedList.Item>
          <Text>One</Text>
        </OrderedList.Item>
      </OrderedList>
    </Box>,
  ],
}
