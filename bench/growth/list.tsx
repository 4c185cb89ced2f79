// A virtual list and a table open and scroll at the cost of the rows in view, however many rows they have.
import { Table, type TableColumn, VirtualList } from "quoin/react"
import { type ReactNode, useState } from "react"
import { range } from "../harness/range.js"
import { reportGrowth } from "./harness/report-growth.js"
import { type RunningApp, startApp } from "./harness/start-app.js"
import { timeInTurns } from "./harness/time.js"

const ROWS = 1000
const FACTOR = 1000
const LIMIT = 1.5
const [DOWN, PAGE_UP, PAGE_DOWN, HOME, END] = ["\x1b[B", "\x1b[5~", "\x1b[6~", "\x1b[H", "\x1b[F"]
const COLUMNS: TableColumn<number>[] = [
  { title: "Id", value: (id) => id, align: "right" },
  { title: "Name", value: (id) => `package number ${id}`, grow: 1 },
  { title: "Size", value: (id) => (id * 7919) % 1000, align: "right" },
]

const renderRow = (index: number): ReactNode => <text>{`row ${index}${"\n  and more".repeat(index % 3)}`}</text>

function List({ rows }: { rows: readonly number[] }): ReactNode {
  const [cursor, setCursor] = useState(0)
  return <VirtualList autoFocus count={rows.length} renderRow={renderRow} cursor={cursor} onCursorChange={setCursor} />
}

function Packages({ rows }: { rows: readonly number[] }): ReactNode {
  return <Table autoFocus rows={rows} columns={COLUMNS} rowKey={Number} />
}

const [few, many] = [range(ROWS), range(ROWS * FACTOR)]

for (const [name, App] of [
  ["list", List],
  ["table", Packages],
] as const) {
  const open = (rows: readonly number[]) => async (): Promise<void> =>
    (await startApp(<App rows={rows} />)).renderer.destroy()
  reportGrowth(`Open a ${name}`, ROWS, await timeInTurns([open(few), open(many)], 80), LIMIT, FACTOR)

  const [small, large] = [await startApp(<App rows={few} />), await startApp(<App rows={many} />)]
  const compare = async (what: string, keys: readonly string[], turns: number): Promise<void> => {
    const pressIn = (app: RunningApp) => async (): Promise<void> => {
      for (const key of keys) await app.terminal.press(key)
    }
    reportGrowth(
      `${what} in a ${name}`,
      ROWS,
      await timeInTurns([pressIn(small), pressIn(large)], turns),
      LIMIT,
      FACTOR,
    )
  }
  await compare("One row down", [DOWN], 600)
  await compare("A page down and up", [PAGE_DOWN, PAGE_UP], 80)
  await compare("To the end and back", [END, HOME], 80)
}
