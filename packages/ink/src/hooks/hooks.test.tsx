import { PassThrough } from "node:stream"
import { useEffect } from "react"
import { expect, onTestFinished, test, vi } from "vitest"
import {
  kittyFlags,
  kittyModifiers,
  render,
  Text,
  useFocus,
  useInput,
  useIsScreenReaderEnabled,
  useStderr,
  useStdin,
} from "../index.js"

function start(tree, { isTTY = true, ...options } = {}) {
  const stdin = Object.assign(new PassThrough(), { isTTY, setRawMode: vi.fn() })
  const stdout = Object.assign(new PassThrough(), { isTTY: true, columns: 40, rows: 5 })
  let output = ""
  stdout.on("data", (chunk) => {
    output += chunk
  })
  const app = render(tree, { stdin, stdout, interactive: true, patchConsole: false, ...options })
  onTestFinished(() => app.unmount())
  return { app, stdin, output: () => output }
}

test.each([true, false])("useStdin tells whether raw mode is there (%s), and turns it on and off", async (isTTY) => {
  function Raw() {
    const { isRawModeSupported, setRawMode } = useStdin()
    useEffect(() => {
      if (!isRawModeSupported) return
      setRawMode(true)
      return () => setRawMode(false)
    }, [isRawModeSupported, setRawMode])
    return <Text>raw:{String(isRawModeSupported)}</Text>
  }
  const { app, stdin, output } = start(<Raw />, { isTTY })
  await app.waitUntilRenderFlush()
  expect(output()).toContain(`raw:${isTTY}`)
  app.rerender(null)
  await app.waitUntilRenderFlush()
  expect(stdin.setRawMode.mock.calls).toEqual(isTTY ? [[true], [false]] : [])
})

test.each([true, false])("useIsScreenReaderEnabled gives the option (%s)", async (isScreenReaderEnabled) => {
  const Spoken = () => <Text>spoken:{String(useIsScreenReaderEnabled())}</Text>
  const { app, output } = start(<Spoken />, { isScreenReaderEnabled })
  await app.waitUntilRenderFlush()
  expect(output()).toContain(`spoken:${isScreenReaderEnabled}`)
})

test("the kitty constants are the bits that go to the terminal, and that come from it", async () => {
  const onInput = vi.fn()
  function Keys() {
    useInput(onInput)
    return null
  }
  const kittyKeyboard = { mode: "enabled", flags: ["disambiguateEscapeCodes", "reportEventTypes"] }
  const { app, stdin, output } = start(<Keys />, { kittyKeyboard })
  await app.waitUntilRenderFlush()
  expect([kittyFlags.disambiguateEscapeCodes | kittyFlags.reportEventTypes, kittyModifiers.super]).toEqual([3, 8])
  expect(output()).toContain("\x1b[>3u")
  stdin.write(`\x1b[97;${1 + kittyModifiers.super}u`)
  await vi.waitUntil(() => onInput.mock.calls.length > 0)
  expect(onInput.mock.calls).toMatchObject([["a", { super: true }]])
})

test.each([
  [true, true, [[true]]],
  [false, true, []],
  [true, false, []],
])("useFocus takes raw mode only while it is active (%s) and there is one (%s)", async (isActive, isTTY, calls) => {
  const Stop = () => <Text>focused:{String(useFocus({ isActive }).isFocused)}</Text>
  const { app, stdin, output } = start(<Stop />, { isTTY })
  await app.waitUntilRenderFlush()
  expect([stdin.setRawMode.mock.calls, output().includes("focused:false"), output().includes("ERROR")]).toEqual([
    calls,
    true,
    false,
  ])
})

test("useStderr writes to a stream of the app's own, though that is a terminal too", async () => {
  function Warning() {
    const { write } = useStderr()
    useEffect(() => write("careful\n"), [write])
    return <Text>app</Text>
  }
  const stderr = Object.assign(new PassThrough(), { isTTY: true })
  const { app, output } = start(<Warning />, { stderr })
  await app.waitUntilRenderFlush()
  expect([String(stderr.read()), output().includes("careful")]).toEqual(["careful\n", false])
})
