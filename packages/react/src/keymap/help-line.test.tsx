import { HelpLine, useBindings } from "@quoin/react"
import { renderApp } from "@quoin/testing"
import { useRef, useState } from "react"
import { expect, test } from "vitest"

const OPTIONS = [{ name: "tea" }, { name: "coffee" }]

function Menu(props) {
  const [saves, setSaves] = useState(0)
  useBindings(() => ({
    commands: [
      { name: "file.save", title: "save", run: () => setSaves(saves + 1) },
      { name: "app.quit", title: "quit", run() {} },
      { name: "line.kill", title: "kill", run() {} },
      { name: "secret", title: "secret", hint: false, run() {} },
    ],
    bindings: [
      { key: "ctrl+s", cmd: "file.save" },
      { key: "Q", cmd: "app.quit" },
      { key: "ctrl+k", cmd: "line.kill" },
      { key: "f9", cmd: "secret" },
    ],
  }))
  return (
    <box>
      <select options={OPTIONS} focused />
      <input value={`saved ${saves}`} />
      <HelpLine {...props} />
    </box>
  )
}

test("it follows the focus, and leaves out keys that an editor takes", async () => {
  const app = await renderApp(<Menu />)
  expect(app.rows()[3]).toBe("↑/↓ move · enter choose · ctrl+s save · Q quit · ctrl+k kill")
  await app.press("tab")
  expect(app.rows()[3]).toBe("ctrl+s save")
})

test("it drops whole entries to fit, in the frame of the resize", async () => {
  const app = await renderApp(<Menu />, { width: 36 })
  expect(app.rows()[3]).toBe("↑/↓ move · enter choose …")
  await app.resize(39, 24)
  expect(app.rows()[3]).toBe("↑/↓ move · enter choose · ctrl+s save …")
})

test("it is plain ASCII where the locale is, and keys stand out without colour", async () => {
  const app = await renderApp(<Menu />, { width: 40, env: { TERM: "xterm", LANG: "C", NO_COLOR: "1" } })
  expect(app.rows()[3]).toBe("up/down move - enter choose ...")
  expect(app.cell("enter").attributes).not.toEqual(app.cell("choose").attributes)
})

test("commands can be chosen by name", async () => {
  const app = await renderApp(<Menu commands={["focus.next", "secret", "absent"]} />)
  expect(app.rows()[3]).toBe("tab next element · f9 secret")
})

test("a click runs the command and leaves the focus alone", async () => {
  const app = await renderApp(<Menu />)
  await app.click("↓")
  await app.click("ctrl+s")
  expect(app.rows().slice(0, 3)).toEqual(["  tea", "› coffee", "saved 1"])
})

test("full help lists each of an editor's commands with all its keys", async () => {
  const app = await renderApp(<Menu full />, { width: 120, height: 30 })
  await app.press("tab")
  expect(app.text()).toMatch(/home, ctrl\+a +start of line/)
  expect(app.text()).toMatch(/f9 +secret/)
  expect(app.text()).toMatch(/ctrl\+c +quit/)
  await app.resize(80, 24)
  expect(app.text()).toMatch(/home +start of line/)
  expect(app.text()).toMatch(/ctrl\+z +suspend/)
})

test("a key that an input passes on shows with the command behind it", async () => {
  function Field() {
    const ref = useRef(null)
    useBindings(() => ({
      targetRef: ref,
      commands: [{ name: "form.next", title: "next", run() {} }],
      bindings: [{ key: "enter", cmd: "form.next" }],
    }))
    return (
      <box ref={ref}>
        <input focused />
        <HelpLine />
      </box>
    )
  }
  expect((await renderApp(<Field />)).rows()[1]).toBe("enter next")
})
