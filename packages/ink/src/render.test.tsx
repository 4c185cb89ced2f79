import { PassThrough } from "node:stream"
import { expect, test, vi } from "vitest"
import { render, Text, useAnimation, useApp, useInput, useWindowSize } from "./index.js"

function terminal({ isTTY = true } = {}) {
  const stdout = Object.assign(new PassThrough({ encoding: "utf8" }), { isTTY, columns: 20, rows: 5 })
  const stdin = Object.assign(new PassThrough(), { isTTY, setRawMode: vi.fn() })
  const writes = []
  stdout.on("data", (text) => writes.push(text))
  return { stdout, stdin, writes, patchConsole: false }
}

function Keys({ isActive = true, onKey = () => {} }) {
  useInput(onKey, { isActive })
  return <Text>keys</Text>
}

test("raw mode holds only while a hook wants keys", async () => {
  const streams = terminal()
  const app = render(<Keys />, streams)
  app.rerender(<Keys key="another" />)
  await app.waitUntilRenderFlush()
  expect(streams.stdin.setRawMode.mock.calls).toEqual([[true]])
  app.rerender(<Keys key="another" isActive={false} />)
  await app.waitUntilRenderFlush()
  expect(streams.stdin.setRawMode.mock.calls).toEqual([[true], [false]])
  app.unmount()
})

test("keys without a terminal end the app with an error that says so", async () => {
  await expect(render(<Keys />, terminal({ isTTY: false })).waitUntilExit()).rejects.toThrow(
    "Raw mode is not supported",
  )
})

test("without exitOnCtrlC the handler gets the key, and its error ends the app", async () => {
  const streams = terminal()
  const onKey = (input, key) => {
    throw new Error(`${key.ctrl} ${input}`)
  }
  const exit = render(<Keys onKey={onKey} />, { ...streams, exitOnCtrlC: false }).waitUntilExit()
  streams.stdin.write("\x03")
  await expect(exit).rejects.toThrow("true c")
})

test("the kitty protocol is turned on once the terminal has answered, and off at the end", async () => {
  const streams = terminal()
  const app = render(<Keys />, { ...streams, interactive: true, kittyKeyboard: { flags: ["reportAssociatedText"] } })
  streams.stdin.write("\x1b[?0u")
  await app.waitUntilRenderFlush()
  app.unmount()
  await app.waitUntilExit()
  expect(streams.writes.join("").match(/\x1b\[[?<>]\d*u/g)).toEqual(["\x1b[?u", "\x1b[>24u", "\x1b[<u"])
  expect(() => render(null, { ...terminal(), kittyKeyboard: { flags: ["all"] } })).toThrow('"all" is not a kitty flag')
})

test("a resize renders again, and onRender hears of each frame", async () => {
  const streams = terminal()
  const onRender = vi.fn()
  const Size = () => <Text>{Object.values(useWindowSize()).join("x")}</Text>
  const app = render(<Size />, { ...streams, debug: true, onRender })
  Object.assign(streams.stdout, { columns: 30 }).emit("resize")
  await app.waitUntilRenderFlush()
  expect(streams.writes).toEqual(["20x5", "30x5"])
  expect(onRender.mock.calls).toEqual(Array(2).fill([{ renderTime: expect.any(Number) }]))
  app.unmount()
})

test("console output goes to the app's stdout until it ends, and a terminal is suspended only once", async () => {
  const streams = terminal({ isTTY: false })
  const { log } = console
  let suspendTerminal
  function App() {
    ;({ suspendTerminal } = useApp())
    return <Text>last</Text>
  }
  const app = render(<App />, { ...streams, patchConsole: true })
  console.log("logged")
  await suspendTerminal(() => expect(suspendTerminal()).rejects.toThrow("already suspended"))
  app.unmount()
  await app.waitUntilExit()
  expect(console.log).toBe(log)
  expect(streams.writes.join("")).toBe("logged\nlast\n")
})

test("an animation counts its intervals, holds while it is off, and then starts over", async () => {
  const seen = []
  function Frames({ isActive }) {
    seen.push(useAnimation({ interval: 10, isActive }))
    return null
  }
  const app = render(<Frames isActive />, { ...terminal(), debug: true })
  await vi.waitFor(() => expect(new Set(seen.map(({ frame }) => frame)).size).toBeGreaterThan(3))
  app.rerender(<Frames isActive={false} />)
  await app.waitUntilRenderFlush()
  const held = seen.at(-1)
  expect(held.frame).toBe(Math.floor(held.time / 10))
  expect(held.frame).toBeGreaterThanOrEqual(3)
  expect(held.delta).toBeGreaterThan(0)
  expect(held.delta).toBeLessThan(held.time)
  app.rerender(<Frames isActive />)
  expect(seen.at(-1)).toMatchObject({ frame: 0, time: 0, delta: 0 })
  app.unmount()
})
