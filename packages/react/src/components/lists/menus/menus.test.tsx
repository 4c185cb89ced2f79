import { Button, ContextMenu, MenuBar, useCommands, VirtualList } from "@quoin/react"
import { renderApp } from "@quoin/testing"
import { expect, test, vi } from "vitest"

const SIZE = { width: 30, height: 8, env: { LANG: "C.UTF-8", NO_COLOR: "1" } }

function Editor({ save }: { save(): void }) {
  useCommands({ "file.save": { title: "Save", keys: ["ctrl+s"], run: save } })
  const menus = [
    { title: "File", items: [{ command: "file.print", label: "Print" }, "file.save"] },
    { title: "Edit", items: ["--- Focus", { command: "button.press", label: "Press" }] },
  ]
  return <MenuBar menus={menus} />
}

test("a menu shows each command's title and key, and skips one that is out of reach", async () => {
  const save = vi.fn()
  const app = await renderApp(<Editor save={save} />, SIZE)
  await app.press("f10")
  expect(app.text()).toBe(
    " File  Edit\n╭─────────────────╮\n│   Print         │\n│ › Save   ctrl+s │\n╰─────────────────╯",
  )
  await app.click("Print")
  await app.press("return")
  expect(save).toHaveBeenCalledTimes(1)
  expect(app.text()).toBe(" File  Edit")
})

test("a command runs where the focus was, after a switch of menus by key or by mouse", async () => {
  const onPress = vi.fn()
  const app = await renderApp(
    <>
      <Editor save={() => {}} />
      <Button autoFocus onPress={onPress}>
        Go
      </Button>
    </>,
    SIZE,
  )
  await app.press("f10", "right", "right", "left", "return")
  await app.click("File")
  await app.click("Edit")
  await app.click("Press")
  await app.press("f10", "escape", "return")
  expect(onPress).toHaveBeenCalledTimes(3)
})

test("a context menu opens at the pointer or at the focus, and stays on the screen", async () => {
  const [cut, onPress] = [vi.fn(), vi.fn()]
  const app = await renderApp(
    <ContextMenu
      height="100%"
      items={[
        { label: "Cut", run: cut },
        { label: "Press", command: "button.press" },
      ]}
    >
      <Button onPress={onPress}>Go</Button>
    </ContextMenu>,
    SIZE,
  )
  await app.click("Go", { button: "right" })
  expect(app.find("╭")).toEqual({ x: 2, y: 1 })
  await app.hover("Press")
  await app.press("return")
  expect(onPress).toHaveBeenCalledTimes(1)
  await app.press("shift+f10", "return")
  expect(cut).toHaveBeenCalledTimes(1)
  await app.click({ x: 29, y: 7 }, { button: "right" })
  expect(app.find("╯")).toEqual({ x: 29, y: 7 })
  await app.click({ x: 0, y: 2 })
  expect(app.text()).toBe("[ Go ]")
})

test("opened by key, a context menu hangs under the current row of a list", async () => {
  const app = await renderApp(
    <ContextMenu items={[{ label: "Cut", run() {} }]}>
      <VirtualList autoFocus count={4} cursor={2} renderRow={String} />
    </ContextMenu>,
    SIZE,
  )
  await app.press("shift+f10")
  expect(app.find("╭")).toEqual({ x: 0, y: 3 })
})
