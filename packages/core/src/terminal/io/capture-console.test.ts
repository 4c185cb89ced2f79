import { afterEach, expect, test, vi } from "vitest"
import { captureConsole } from "./capture-console.js"

afterEach(() => vi.unstubAllGlobals())

/** Captures in a process whose stdout is a terminal and whose stderr is redirected. */
function capture() {
  const written = []
  const printed = []
  const stdout = { isTTY: true, write: (text) => written.push(["stdout", text]) }
  const stderr = { write: (text) => written.push(["stderr", text]) }
  vi.stubGlobal("process", Object.create(process, { stdout: { value: stdout }, stderr: { value: stderr } }))
  const release = captureConsole((text, stream) => printed.push([stream, text]))
  return { stdout, stderr, written, printed, release }
}

test("takes what goes to the terminal, in any encoding and cut anywhere, and leaves the rest", async () => {
  const { stdout, stderr, written, printed } = capture()
  stdout.write(Buffer.from("漢").subarray(0, 2))
  stdout.write(Buffer.from("漢").subarray(2))
  await new Promise((done) => stdout.write("6869", "hex", done))
  stderr.write("to a file")
  expect(printed).toEqual([
    ["stdout", "漢"],
    ["stdout", "hi"],
  ])
  expect(written).toEqual([["stderr", "to a file"]])
})

test("a wrapper that came later stays, and reaches the terminal after the release", () => {
  const { stdout, written, printed, release } = capture()
  const captured = stdout.write
  stdout.write = (text) => captured(text.toUpperCase())
  release()
  stdout.write("after")
  expect([printed, written]).toEqual([[], [["stdout", "AFTER"]]])
})
