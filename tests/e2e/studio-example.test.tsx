import { Audio } from "quoin/audio"
import { renderApp } from "quoin/testing"
import { expect, onTestFinished, test, vi } from "vitest"
import { Studio } from "../../examples/studio/studio.js"
import { appCommand } from "../support/app-command.js"
import { Pty } from "../support/pty.js"
import { HAS_PULSE, soundHome, startPulse } from "../support/pulse-server.js"

const STUDIO = [...appCommand("examples/studio/index.tsx"), "tests/fixtures/sounds"]
const [DOWN, END] = ["\x1b[B", "\x1b[F"]

test("with no devices the studio says so, and its meters still show what it plays", async () => {
  const pty = new Pty(STUDIO, { env: soundHome().env })
  await pty.waitFor(/No playback device[\s\S]*tone\.ogg[\s\S]*MIDI No input/)
  pty.send(`${DOWN.repeat(4)}\t\t\t\t ${"\x1b[Z".repeat(4)}\r`)
  await pty.waitFor(/\[[^ ]\] Loop[\s\S]*L +-6 dB █/)
  const peaksAtItsLabel = () => {
    const rows = pty.rows()
    const axis = rows.findLastIndex((row) => row.includes("880 Hz"))
    return Math.abs(rows[axis - 5].indexOf("█") - rows[axis].lastIndexOf("880 Hz") - 2) < 3
  }
  await pty.waitFor(peaksAtItsLabel)

  pty.send(`${END}\r`)
  await pty.waitFor(/tone\.ogg.*No playback device[\s\S]*L +-1\d dB/)
  pty.send("s")
  await pty.waitFor("L -60 dB")
  pty.send("q")
  expect(await pty.exited).toEqual({ status: 0, signal: 0 })
  expect(pty.changedModes()).toEqual([])
})

test.skipIf(!HAS_PULSE)("the test tone goes to the device that the settings name", async () => {
  const { env, record } = await startPulse()
  const [first, second] = await Promise.all([record("one"), record("two")])
  const pty = new Pty(STUDIO, { env })
  await pty.waitFor("tone.ogg")
  pty.send("d ")
  await pty.waitFor("second")
  pty.send("second\r\t\t\r")
  await pty.waitFor(() => !pty.rows().join().includes("Devices"))
  pty.send("t")
  await vi.waitUntil(() => second().some((sample) => sample > 0.4), { timeout: 30_000 })
  expect(first().some(Boolean)).toBe(false)
  pty.send("q")
  expect(await pty.exited).toEqual({ status: 0, signal: 0 })
})

test("the monitor lists what a MIDI port sends, and a note plays the sound", async () => {
  for (const [name, value] of Object.entries(soundHome().env)) vi.stubEnv(name, value)
  const audio = Audio.create()
  onTestFinished(() => {
    audio.dispose()
    vi.unstubAllEnvs()
  })
  const open = vi.fn(() => ({ send() {}, close() {} }))
  const midiBackend = { list: () => ({ inputs: ["Keys"], outputs: [] }), open }
  const app = await renderApp(<Studio audio={audio} library={[]} midiBackend={midiBackend} />)
  await app.waitFor("MIDI Keys")
  await app.act(() => open.mock.calls[0][1].data(Uint8Array.of(0xf8, 0x90, 60, 127, 0xe0, 0, 64)))
  expect(app.text()).toMatch(/noteOn +channel 1 +note 60 +velocity 127.*\n.*pitchBend +channel 1 +value 0/)
  await vi.waitUntil(() => audio.getStats().lastPeak > 0.4, { timeout: 30_000 })
})
