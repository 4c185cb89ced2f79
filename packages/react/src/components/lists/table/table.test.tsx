import { ContextMenu, Table, type TableColumn, type TableProps } from "@quoin/react"
import { renderApp } from "@quoin/testing"
import { useState } from "react"
import { expect, test, vi } from "vitest"

type File = { name: string; size: number | undefined }
const FILES: File[] = [
  { name: "b10", size: 5 },
  { name: "a", size: undefined },
  { name: "b9", size: 300 },
]
const COLUMNS: TableColumn<File>[] = [
  { title: "Name", value: (file) => file.name, grow: 1 },
  { title: "Size", value: (file) => file.size, align: "right" },
]
const SIZE = { width: 22, height: 5 }

function Files(props: Partial<TableProps<File, string>>) {
  return <Table autoFocus rows={FILES} columns={COLUMNS} rowKey={(file) => file.name} {...props} />
}

test("columns fit, grow and line up with their titles", async () => {
  const app = await renderApp(<Files />, SIZE)
  expect(app.rows()).toEqual([
    "  Name           Size",
    "──────────────────────",
    "› b10               5",
    "  a",
    "  b9              300",
  ])
})

test("the app is told which row is under the cursor, also at first and when that row goes", async () => {
  const told = []
  const onCursorChange = (file) => told.push(file?.name)
  const app = await renderApp(<Files onCursorChange={onCursorChange} />, SIZE)
  await app.press("down", "s")
  await app.rerender(<Files onCursorChange={onCursorChange} rows={[FILES[0]]} />)
  await app.rerender(<Files onCursorChange={onCursorChange} rows={[]} />)
  expect(told).toEqual(["b10", "a", "b10", undefined])
})

test("it sorts by key and by click, with blanks last, and the cursor stays on its row", async () => {
  const app = await renderApp(<Files />, SIZE)
  const names = () =>
    app
      .rows()
      .slice(2)
      .map((line) => line.slice(0, 5).trim())
  await app.press("end", "s")
  expect(names()).toEqual(["a", "› b9", "b10"])
  await app.click("Size")
  expect(names()).toEqual(["b10", "› b9", "a"])
  await app.click("Size")
  expect(names()).toEqual(["› b9", "b10", "a"])
  expect(app.rows()[0]).toBe("  Name         Size ↓")
})

test("a column is resized by dragging its title, which does not sort, and by key", async () => {
  const app = await renderApp(<Files />, SIZE)
  await app.drag({ x: 9, y: 0 }, { x: 2, y: 0 })
  await app.press("shift+right")
  expect(app.rows().slice(0, 3)).toEqual(["  Name     Size", "─".repeat(22), "› b10         5"])
})

test("rows are selected by key and by mouse", async () => {
  function Choosing() {
    const [selected, setSelected] = useState<string[]>([])
    return <Files selected={selected} onSelectedChange={setSelected} />
  }
  const app = await renderApp(<Choosing />, SIZE)
  const boxes = () =>
    app
      .rows()
      .slice(2)
      .map((line) => line[3])
      .join("")
  await app.press("space")
  await app.click({ x: 3, y: 4 })
  expect(boxes()).toBe("✓ ✓")
  await app.press("ctrl+a")
  expect(boxes()).toBe("✓✓✓")
  await app.press("ctrl+a")
  expect(boxes()).toBe("   ")
})

test("when the cursor's row goes, the cursor stays in range", async () => {
  const onActivate = vi.fn()
  const app = await renderApp(<Files />, SIZE)
  await app.press("end")
  await app.rerender(<Files rows={FILES.slice(0, 2)} onActivate={onActivate} />)
  await app.press("return")
  expect(onActivate.mock.calls).toEqual([[FILES[1]]])
})

test("of a million rows it reads no more than of a thousand", async () => {
  const reads = async (length: number) => {
    let count = 0
    const rows = new Proxy(new Array<File>(length), {
      get: (target, key) =>
        typeof key === "string" && /^\d+$/.test(key) ? { name: key, size: ++count } : Reflect.get(target, key),
      has: () => true,
    })
    const app = await renderApp(<Files rows={rows} />, SIZE)
    await app.press("down", "pagedown", "end")
    expect(app.rows()[4]).toContain(`› ${length - 1}`)
    return count
  }
  expect(await reads(1_000_000)).toBe(await reads(1000))
})

test("a sort by a column that is not there is refused", async () => {
  await expect(renderApp(<Files initialSort={{ column: "Age" }} />)).rejects.toThrow('sorted by "Age"')
})

test("a right click puts the cursor on its row, so that a context menu acts on that", async () => {
  const onSelectedChange = vi.fn()
  const app = await renderApp(
    <ContextMenu flexGrow={1} items={["table.toggle"]}>
      <Files autoFocus={false} selected={[]} onSelectedChange={onSelectedChange} />
    </ContextMenu>,
    { width: 30, height: 10 },
  )
  await app.click("b9", { button: "right" })
  await app.click("select")
  expect(onSelectedChange.mock.calls).toEqual([[["b9"]]])
})
