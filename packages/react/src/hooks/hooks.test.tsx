import {
  ThemeProvider,
  useFocus,
  useKeyboard,
  useOnResize,
  usePaste,
  useTerminalDimensions,
  useTheme,
} from "@quoin/react"
import { renderApp } from "@quoin/testing"
import { memo, useState } from "react"
import { expect, test } from "vitest"

test("a key handler sees the state that the key before it set, even within one chunk", async () => {
  const Counter = memo(() => {
    const [count, setCount] = useState(0)
    useKeyboard(() => setCount(count + 1))
    return count
  })
  const app = await renderApp(<Counter />)
  await app.send("abc")
  expect(app.text()).toBe("3")
})

test("key and paste handlers come before the focused input, and stop when unmounted", async () => {
  function Filter() {
    useKeyboard((key) => key.name === "x" && key.preventDefault())
    usePaste((event) => event.preventDefault())
    return null
  }
  const view = (filtered) => (
    <>
      {filtered && <Filter />}
      <input focused />
    </>
  )
  const app = await renderApp(view(true))
  await app.type("ax")
  await app.paste("b")
  await app.rerender(view(false))
  await app.type("x")
  expect(app.text()).toBe("ax")
})

test("the size is known, and a resize is told", async () => {
  function Size() {
    const { width, height } = useTerminalDimensions()
    const [told, setTold] = useState("")
    useOnResize((...size) => setTold(size.join(",")))
    return `${width}x${height} ${told}`
  }
  const app = await renderApp(<Size />)
  expect(app.text()).toBe("80x24")
  await app.resize(20, 5)
  expect(app.text()).toBe("20x5 20,5")
})

test("useFocus makes a tab stop, and can watch a whole subtree", async () => {
  function Stop({ name, children, ...options }) {
    const { ref, focused } = useFocus(options)
    return (
      <box ref={ref}>
        {focused ? `[${name}]` : name}
        {children}
      </box>
    )
  }
  const app = await renderApp(
    <>
      <Stop name="a" autoFocus />
      <Stop name="group" within>
        <Stop name="b" />
      </Stop>
    </>,
  )
  expect(app.text()).toBe("[a]\ngroup\nb")
  await app.press("tab")
  expect(app.text()).toBe("a\n[group]\n[b]")
})

function Swatch() {
  const { colors, marks } = useTheme()
  return <text fg={colors.accent}>{marks.success}</text>
}

test("the theme follows the terminal's colour scheme, and uses its palette until that is known", async () => {
  const app = await renderApp(<Swatch />)
  const accents = [String(app.cell("✓").fg)]
  for (const report of ["\x1b[?997;1n", "\x1b[?997;2n"]) {
    await app.send(report)
    accents.push(String(app.cell("✓").fg))
  }
  expect(accents).toEqual(["ansi(5)", "#a78bfa", "#6d28d9"])
})

test("marks are ASCII where the locale is not UTF-8, and providers change single tokens", async () => {
  const app = await renderApp(
    <ThemeProvider theme={{ colors: { accent: "red" } }}>
      <Swatch />
      <ThemeProvider theme={({ marks }) => ({ marks: { success: `${marks.success}ok` } })}>
        <Swatch />
      </ThemeProvider>
    </ThemeProvider>,
    { env: { LANG: "C" } },
  )
  expect([app.text(), String(app.cell("ok").fg)]).toEqual(["+\n+ok", "#ff0000"])
})
