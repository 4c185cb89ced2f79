import { MultiSelect } from "@quoin/react"
import fc from "fast-check"
import { expect, test } from "vitest"
import { PLAIN, showControl } from "../../controlled.test.support.js"

const options = ["apple", "banana", "cherry", { value: "date", disabled: true }]

test("choices are kept when it is filtered and the filter is cleared", async () => {
  const { app, changes } = await showControl(MultiSelect, { options, value: [] }, PLAIN)
  await app.press("down", "down", "space")
  await app.type("ban ")
  expect(app.text()).toBe("/ ban               2 chosen\n> [x] banana\n\n\n\nnext")
  await app.press("escape")
  expect(app.text()).toBe("  [ ] apple\n> [x] banana\n  [x] cherry\n  [ ] date\nnext")
  expect(changes).toEqual([["cherry"], ["banana", "cherry"]])
})

test("Ctrl+A toggles what is found, and leaves disabled and unlisted values alone", async () => {
  const { app, changes } = await showControl(MultiSelect, { options, value: ["gone", "date"] })
  await app.press("/", "a", "ctrl+a", "ctrl+a")
  expect(changes).toEqual([
    ["apple", "banana", "date", "gone"],
    ["date", "gone"],
  ])
})

test("a click toggles a row and brings the focus", async () => {
  const { app, changes } = await showControl(MultiSelect, { options, value: [], autoFocus: false })
  await app.click("banana")
  await app.press("up", "space")
  expect(changes.at(-1)).toEqual(["apple", "banana"])
})

test("whatever the keys, the value is what the rows showed as they were toggled", async () => {
  const keys = fc.array(fc.constantFrom("up", "down", "end", "space", "a", "e", "z", "backspace", "escape"), {
    size: "medium",
  })
  await fc.assert(
    fc.asyncProperty(keys, async (presses) => {
      const { app, changes } = await showControl(MultiSelect, { options, value: [], maxRows: 2 })
      const expected = new Set()
      for (const key of presses) {
        const highlighted = /› \[.\] (\w+)/.exec(app.text())?.[1]
        if (key === "space" && highlighted && !expected.delete(highlighted)) expected.add(highlighted)
        await app.press(key)
      }
      expect(changes.at(-1) ?? []).toEqual([...expected].sort())
      await app.destroy()
    }),
    { seed: 4, numRuns: 8 },
  )
})

test("a value that is no array is refused", async () => {
  await expect(showControl(MultiSelect, { options, value: "apple" })).rejects.toThrow("must be an array, but got apple")
})

const dropdown = { options: ["--- Fruit", ...options], expanded: false, placeholder: "Pick fruit" }

test("a drop-down stays open while options are toggled, and then tells what is chosen", async () => {
  const { app, changes } = await showControl(MultiSelect, { ...dropdown, value: [] }, PLAIN)
  expect(app.text()).toBe("> Pick fruit v\nnext")
  await app.press("space", "down", "down", "space", "home", "space", "up", "up")
  expect(app.text()).toMatch(/Fruit.*\[x\] apple.*\[ \] banana.*\[x\] cherry/s)
  await app.press("return")
  expect([app.text(), changes]).toEqual(["> apple, cherry v\nnext", [["cherry"], ["apple", "cherry"]]])
  await app.send("ban\r")
  expect(app.text()).toBe("> apple, banana, cherry v\nnext")
})

test("a drop-down works by mouse", async () => {
  const { app, changes } = await showControl(MultiSelect, { ...dropdown, value: [], autoFocus: false }, PLAIN)
  for (const target of ["Pick fruit", "banana", "cherry", "banana"]) await app.click(target)
  await app.press("escape")
  expect([app.text(), changes.length]).toEqual(["> cherry v\nnext", 3])
})

test("the chosen text of a drop-down wraps, unless noWrap is set", async () => {
  const props = { ...dropdown, value: ["apple", "banana", "cherry", "unlisted"], width: 20 }
  const wrapped = await showControl(MultiSelect, props, PLAIN)
  expect(wrapped.app.text()).toMatch(/apple, banana,.*\n +cherry, unlisted\nnext/)
  const { app } = await showControl(MultiSelect, { ...props, noWrap: true }, PLAIN)
  expect(app.text()).toMatch(/^> apple, .*v\nnext$/)
})
