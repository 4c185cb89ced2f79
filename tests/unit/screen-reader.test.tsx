import { PassThrough } from "node:stream"
import { Checkbox, render } from "@quoin/react"
import { useState } from "react"
import { expect, test, vi } from "vitest"
import { createEmulator, rowsOf } from "../support/emulator.js"

function Terms() {
  const [isAccepted, setAccepted] = useState(false)
  return (
    <box border>
      <text>{"Terms\x07"}</text>
      <text aria-hidden>~~~</text>
      <Checkbox label="Accept" value={isAccepted} onChange={setAccepted} autoFocus />
    </box>
  )
}

test("for a screen reader an app is described, and only the rows from a change on are written again", async () => {
  const emulator = createEmulator(40, 6)
  const stdin = new PassThrough()
  const stdout = Object.assign(new PassThrough({ encoding: "utf8" }), { columns: 40, rows: 6 })
  let output = ""
  stdout.on("data", (text) => {
    output += text
    emulator.write(text)
  })
  const shows = (...rows) => vi.waitFor(() => expect(rowsOf(emulator).filter(Boolean)).toEqual(rows), 10_000)
  const app = await render(<Terms />, { stdin, stdout, env: { QUOIN_SCREEN_READER: "1" } })
  await shows("Terms", "checkbox: (focused) Accept")
  stdin.write(" ")
  await shows("Terms", "checkbox: (focused, checked) Accept")
  app.unmount()
  expect(output.match(/Terms./gs)).toEqual(["Terms\r"])
})
