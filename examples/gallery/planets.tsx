import { ContextMenu, Table, type TableColumn } from "quoin/react"
import { type ReactNode, useState } from "react"

type Planet = readonly [name: string, kind: string, radius: number, year: number]

const PLANETS: Planet[] = [
  ["Mercury", "rock", 2440, 88],
  ["Venus", "rock", 6052, 225],
  ["Earth", "rock", 6371, 365],
  ["Mars", "rock", 3390, 687],
  ["Jupiter", "gas", 69_911, 4333],
  ["Saturn", "gas", 58_232, 10_759],
  ["Uranus", "ice", 25_362, 30_687],
  ["Neptune", "ice", 24_622, 60_190],
]
const COLUMNS: TableColumn<Planet>[] = [
  { title: "Planet", value: ([name]) => name, grow: 1 },
  { title: "Kind", value: ([, kind]) => kind },
  { title: "Radius, km", value: ([, , radius]) => radius, align: "right" },
  { title: "Year, days", value: ([, , , year]) => year, align: "right" },
]

export function Planets(): ReactNode {
  const [selected, setSelected] = useState(["Earth"])
  return (
    <ContextMenu flexGrow={1} items={["table.toggle", "table.toggle-all", "table.sort"]}>
      <Table
        rows={PLANETS}
        columns={COLUMNS}
        rowKey={([name]) => name}
        selected={selected}
        onSelectedChange={setSelected}
      />
    </ContextMenu>
  )
}
