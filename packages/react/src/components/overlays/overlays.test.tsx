import { Button, Dialog, Popover, type ShowToast, ToastProvider, Tooltip, useToast } from "@quoin/react"
import { renderApp } from "@quoin/testing"
import { type ReactNode, useState } from "react"
import { expect, test, vi } from "vitest"

const SIZE = { width: 24, height: 9, env: { LANG: "C.UTF-8", NO_COLOR: "1" } }

function Asking({ children }: { children: ReactNode }) {
  const [open, setOpen] = useState(false)
  const close = () => setOpen(false)
  return (
    <>
      <Button autoFocus onPress={() => setOpen(true)}>
        Ask
      </Button>
      {open && (
        <Dialog title="Sure?" onClose={close} actions={<Button onPress={close}>Yes</Button>}>
          {children}
        </Dialog>
      )}
    </>
  )
}

test("a dialog takes the focus, closes in three ways, and gives the focus back", async () => {
  const app = await renderApp(<Asking>Really.</Asking>, SIZE)
  await app.press("return")
  await app.click("Really")
  expect(app.rows().slice(1, 8)).toEqual([
    "╭─ Sure? ──────────────╮",
    "│                      │",
    "│  Really.             │",
    "│                      │",
    "│             [ Yes ]  │",
    "│                      │",
    "╰──────────────────────╯",
  ])
  for (const close of [() => app.press("tab", "return"), () => app.press("escape"), () => app.click("Ask")]) {
    await close()
    expect(app.text()).toBe("[ Ask ]")
    await app.press("return")
    expect(app.text()).toContain("Really")
  }
})

test("a dialog that is too tall scrolls, and keeps its buttons in view", async () => {
  const app = await renderApp(<Asking>{"1\n2\n3\n4\n5\nlast"}</Asking>, SIZE)
  await app.press("return")
  expect(app.text()).not.toContain("last")
  await app.press("pagedown")
  expect(app.text()).toMatch(/last[\s\S]*Yes/)
})

test("a popover has the focus until Escape or a press elsewhere", async () => {
  function Renaming() {
    const [open, setOpen] = useState(false)
    return (
      <Popover open={open} onClose={() => setOpen(false)} content={<input width={4} />}>
        <Button autoFocus onPress={() => setOpen(!open)}>
          Name
        </Button>
      </Popover>
    )
  }
  const app = await renderApp(<Renaming />, SIZE)
  await app.press("return", "h", "i")
  expect(app.text()).toBe("[ Name ]\n╭──────╮\n│ hi   │\n╰──────╯")
  await app.press("escape")
  expect(app.text()).toBe("[ Name ]")
  await app.press("return")
  expect(app.text()).toContain("╭")
  await app.click({ x: 20, y: 7 })
  expect(app.text()).toBe("[ Name ]")
})

test("a tooltip follows the pointer or the focus after a while", async () => {
  const app = await renderApp(
    <Tooltip text="Why">
      <Button onPress={() => {}}>Go</Button>
    </Tooltip>,
    SIZE,
  )
  await app.hover("Go")
  await app.advance(499)
  expect(app.text()).toBe("[ Go ]")
  await app.advance(1)
  expect(app.text()).toBe("[ Go ]\n╭─────╮\n│ Why │\n╰─────╯")
  await app.hover({ x: 20, y: 7 })
  expect(app.text()).toBe("[ Go ]")
  await app.press("tab")
  await app.advance(500)
  expect(app.text()).toContain("Why")
  await app.press("escape")
  expect(app.text()).toBe("[ Go ]")
})

test("toasts wait their turn, stay under the pointer, and go by time, click or key", async () => {
  let toast: ShowToast
  function Source() {
    toast = useToast()
    return null
  }
  const app = await renderApp(
    <ToastProvider>
      <Source />
    </ToastProvider>,
    { width: 24, height: 12, reducedMotion: true },
  )
  const shown = () => app.text().match(/\w+/g)?.join(" ")
  await app.act(() => {
    for (const message of ["one", "two", "three", "four"]) toast(message)
    toast("five", { tone: "error", duration: Number.POSITIVE_INFINITY })
  })
  expect(shown()).toBe("one two three")
  await app.hover("one")
  await app.advance(4000)
  expect(shown()).toBe("one four five")
  expect(app.text()).toContain("✗ five")
  await app.click("one")
  await app.press("escape")
  await app.hover({ x: 0, y: 0 })
  await app.advance(60_000)
  expect(shown()).toBe("five")
  const schedule = vi.spyOn(app.clock, "schedule")
  await app.advance(60_000)
  expect(schedule).not.toHaveBeenCalled()
})
