// A key costs the same however many layers and bindings there are, and a layer costs what it holds.
import { type BoxRenderable, createKeymap, type Layer } from "quoin/core"
import { useBindings } from "quoin/react"
import { type ReactNode, useRef, useState } from "react"
import { range } from "../harness/range.js"
import { report } from "./harness/report.js"
import { reportGrowth } from "./harness/report-growth.js"
import { startApp } from "./harness/start-app.js"
import { timeInTurns } from "./harness/time.js"

const KEYS_PER_TURN = 1000
const TURNS = 80
/** F1, which shows a count and so ends a turn with a frame. */
const END_OF_TURN = "\x1bOP"

/** Ten bindings: five on keys that every layer wants, and five on sequences of its own. */
function createLayer(number: number): Layer {
  const own = String.fromCodePoint(0x4e00 + number)
  const keys = [..."abcde"].flatMap((letter) => [letter, `g ${own} ${letter}`])
  return {
    commands: keys.map((key) => ({ name: `${number} ${key}`, run() {} })),
    bindings: keys.map((key) => ({ key, cmd: `${number} ${key}` })),
  }
}

function Turns(): ReactNode {
  const [count, setCount] = useState(0)
  useBindings(() => ({
    commands: [{ name: "turn", run: () => setCount(count + 1) }],
    bindings: [{ key: "f1", cmd: "turn" }],
  }))
  return <text>{count}</text>
}

function Field({ focused }: { focused: boolean }): ReactNode {
  const ref = useRef<BoxRenderable>(null)
  useBindings(() => ({ ...createLayer(0), targetRef: ref }))
  return (
    <box ref={ref}>
      <input focused={focused} />
    </box>
  )
}

type Task = () => Promise<void>

/** Starts an app, and gives the task that sends it some keys over and over. Parsing them is part of the cost. */
async function startWith(layers: number, fields: number): Promise<(keys: string) => Task> {
  const { terminal, renderer } = await startApp(
    <>
      <Turns />
      {range(fields).map((index) => (
        <Field key={index} focused={index === 0} />
      ))}
    </>,
  )
  for (const number of range(layers)) createKeymap(renderer).registerLayer(createLayer(number))
  return (keys) => () => terminal.press(keys.repeat(Math.round(KEYS_PER_TURN / keys.length)) + END_OF_TURN)
}

async function compare(what: string, tasks: readonly [Task, Task]): Promise<void> {
  const [few, many] = await timeInTurns(tasks, TURNS)
  report(`${what}, among 10`, (few * 1000) / KEYS_PER_TURN, { unit: " µs" })
  report(`${what}, among 1,000`, (many * 1000) / KEYS_PER_TURN, { unit: " µs" })
  report(`${what}, for 100 times as many`, many / few, { unit: "x", limit: 2 })
}

const [few, many] = [await startWith(1, 0), await startWith(100, 0)]
await compare("Bindings: a bound key", [few("a"), many("a")])
await compare("Bindings: a key that nothing binds", [few("z"), many("z")])
await compare("Bindings: a key of a sequence", [few("g\u4e00a"), many("g\u4e00a")])

const [shortForm, longForm] = [await startWith(0, 10), await startWith(0, 1000)]
await compare("Fields with layers: a letter or Backspace", [shortForm("x\x7f"), longForm("x\x7f")])

async function registering(layers: number): Promise<Task> {
  const keymap = createKeymap((await startApp(<Turns />)).renderer)
  for (const number of range(layers)) keymap.registerLayer(createLayer(number))
  const layer = createLayer(layers)
  return async () => keymap.registerLayer(layer)()
}

const times = await timeInTurns([await registering(100), await registering(1000)], 2000)
reportGrowth("Adding and removing a layer among layers", 100, times, 2)
