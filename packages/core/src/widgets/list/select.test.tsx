import { renderApp } from "@quoin/testing"
import { expect, test, vi } from "vitest"

const options = (count) => Array.from({ length: count }, (_, index) => ({ name: `o${index}`, value: index }))

test("keys move the highlight, and Enter chooses", async () => {
  const [onChange, onSelect] = [vi.fn(), vi.fn()]
  const app = await renderApp(<select focused options={options(3)} onChange={onChange} onSelect={onSelect} />)
  await app.press("up", "down", "j", "j", "k", "return")
  expect(app.text()).toBe("  o0\n› o1\n  o2")
  expect(onChange.mock.calls.map(([index]) => index)).toEqual([1, 2, 1])
  expect(onSelect.mock.calls).toEqual([[1, { name: "o1", value: 1 }]])
})

test("a long list scrolls, with an indicator", async () => {
  const app = await renderApp(<select focused showScrollIndicator options={options(100_000)} />, {
    width: 10,
    height: 3,
  })
  await app.press("shift+down")
  expect(app.rows()).toEqual(["  o4     │", "› o5     ┃", "  o6     │"])
  await app.press("end", "pageup")
  expect(app.rows()[1]).toBe("› o99996 ┃")
})

test("wrapSelection goes around the ends", async () => {
  const app = await renderApp(<select focused wrapSelection options={options(2)} />)
  await app.press("up")
  expect(app.text()).toBe("  o0\n› o1")
  await app.press("down")
  expect(app.text()).toBe("› o0\n  o1")
})

test("descriptions take a second row, and the mouse chooses and moves", async () => {
  const onSelect = vi.fn()
  const drinks = [
    { name: "tea", description: "leaves" },
    { name: "coffee", description: "beans" },
  ]
  const app = await renderApp(<select options={drinks} onSelect={onSelect} />)
  await app.click("beans")
  expect(app.text()).toBe("  tea\n  leaves\n› coffee\n  beans")
  expect(onSelect).toHaveBeenCalledWith(1, drinks[1])
  await app.wheel("tea", "up")
  expect(app.rows()[0]).toBe("› tea")
})

test("it survives fewer options, and none", async () => {
  const onSelect = vi.fn()
  const view = (count) => <select focused selectedIndex={4} options={options(count)} onSelect={onSelect} />
  const app = await renderApp(view(5))
  await app.rerender(view(1))
  expect(app.text()).toBe("› o0")
  await app.rerender(view(0))
  await app.press("down", "return")
  expect([app.text(), onSelect.mock.calls]).toEqual(["", []])
})
