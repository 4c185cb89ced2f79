// Every list draws on one model, so the same input must do the same in each.
import { MultiSelect, RadioGroup, Select, Table, Tree, useCommands, VirtualList } from "@quoin/react"
import { renderApp } from "@quoin/testing"
import { useState } from "react"
import { describe, expect, test, vi } from "vitest"

const FRUITS = "apple apricot banana cherry date Éclair fig grape lemon mango makrut melon olive peach pear plum".split(
  " ",
)
const ROWS = 5
const NODES = FRUITS.map((id) => ({ id, label: id }))
const COLUMNS = [{ title: "Name", value: String }]

function Controlled({ start, children }) {
  return children(...useState(start))
}

const radios = (
  <Controlled start="apple">
    {(value, set) => <RadioGroup autoFocus options={FRUITS} maxRows={ROWS} value={value} onChange={set} />}
  </Controlled>
)
const UNFILTERED = {
  select: <select focused options={FRUITS} height={ROWS} />,
  table: <Table autoFocus rows={FRUITS} columns={COLUMNS} rowKey={String} height={ROWS + 2} />,
  tree: <Tree autoFocus nodes={NODES} height={ROWS} />,
  "virtual list": (
    <Controlled start={0}>
      {(cursor, set) => (
        <VirtualList
          autoFocus
          count={FRUITS.length}
          height={ROWS}
          cursor={cursor}
          onCursorChange={set}
          labelOf={(index) => FRUITS[index]}
          renderRow={(index) => <text>{FRUITS[index]}</text>}
        />
      )}
    </Controlled>
  ),
}
const FILTERED = {
  "expanded select": (
    <Select expanded autoFocus options={FRUITS} maxRows={ROWS} value={undefined} onChange={() => {}} />
  ),
}

const fruitOn = (row) => row.split(/[^\p{L}]+/u).find((word) => FRUITS.includes(word))
const shown = (app) => app.rows().flatMap((row) => fruitOn(row) ?? [])
const current = (app) => fruitOn(app.rows().find((row) => row.startsWith("›")) ?? "")

describe.each(Object.entries({ ...UNFILTERED, ...FILTERED, radios }))("%s", (_, list) => {
  test("moves by the same keys, and keeps a row in view beyond the cursor", async () => {
    const app = await renderApp(list)
    await app.press("down", "down", "down", "down")
    expect([current(app), shown(app)]).toEqual(["date", FRUITS.slice(1, 6)])
    const visited = []
    for (const key of ["pagedown", "shift+down", "end", "pageup", "shift+up", "up", "home"]) {
      await app.press(key)
      visited.push(current(app))
    }
    expect(visited).toEqual(["mango", "pear", "plum", "makrut", "Éclair", "date", "apple"])
  })
})

describe.each(Object.entries({ ...UNFILTERED, ...FILTERED }))("%s", (_, list) => {
  test("scrolls three rows on the wheel, and takes the cursor along", async () => {
    const app = await renderApp(list)
    await app.wheel("banana", "down")
    expect([current(app), shown(app)]).toEqual(["cherry", FRUITS.slice(3, 8)])
    await app.wheel("date", "up")
    expect([current(app), shown(app)]).toEqual(["cherry", FRUITS.slice(0, 5)])
  })

  test("stays under the pointer when its last row is clicked", async () => {
    const app = await renderApp(list)
    await app.click("date")
    expect([current(app), shown(app)]).toEqual(["date", FRUITS.slice(0, 5)])
  })
})

describe.each(Object.entries({ ...UNFILTERED, radios }))("%s", (_, list) => {
  test("finds a row by what is typed, until a pause", async () => {
    const app = await renderApp(list)
    const visited = []
    // Within a text, `k` is a letter and not the key for up. A repeated letter goes through its rows.
    for (const text of ["mak", "e", "p", "pp", "z", "k"]) {
      await app.type(text)
      await app.advance(1000)
      visited.push(current(app))
    }
    expect(visited).toEqual(["makrut", "Éclair", "peach", "plum", "plum", "pear"])
  })

  test("leaves a letter that the app has bound to the app", async () => {
    const run = vi.fn()
    function App() {
      useCommands({ "fruit.peel": { keys: ["p"], run } })
      return list
    }
    const app = await renderApp(<App />)
    await app.type("p")
    expect([run.mock.calls.length, current(app)]).toEqual([1, "apple"])
  })
})

const SELECTING = {
  table: (value, set) => (
    <Table autoFocus rows={FRUITS} columns={COLUMNS} rowKey={String} selected={value} onSelectedChange={set} />
  ),
  "multi-select": (value, set) => <MultiSelect autoFocus options={FRUITS} value={value} onChange={set} />,
}

test.each(Object.entries(SELECTING))("Shift selects a range in a %s, which can shrink again", async (_, list) => {
  const app = await renderApp(<Controlled start={["grape"]}>{list}</Controlled>)
  const checked = () => app.rows().flatMap((row) => (row.includes("[✓]") ? fruitOn(row) : []))
  await app.press("down", "shift+down", "shift+down")
  expect(checked()).toEqual(["apricot", "banana", "cherry", "grape"])
  await app.press("shift+up")
  expect(checked()).toEqual(["apricot", "banana", "grape"])
  await app.click("apple", { shift: true })
  expect(checked()).toEqual(["apple", "apricot", "grape"])
})

test.each(["select", "tab-select"])("<%s> takes the options that the components take", async (Picker) => {
  const onSelect = vi.fn()
  const options = ["--- Hot", "tea", { value: 2, label: "cocoa", disabled: true }, { value: 3, label: "milk" }]
  const app = await renderApp(<Picker focused options={options} onSelect={onSelect} />)
  await app.press("return", Picker === "select" ? "down" : "right", "return")
  await app.click("cocoa")
  expect(app.text()).toMatch(/Hot\s+tea\s+cocoa\s+(› )?milk/)
  expect(onSelect.mock.calls).toEqual([
    [1, { name: "tea", value: "tea" }],
    [3, { name: "milk", value: 3 }],
  ])
})
