import { Midi } from "@quoin/audio"
import fc from "fast-check"
import { expect, test } from "vitest"

function withPorts() {
  const ports = new Map()
  const sent = []
  const backend = {
    list: () => ({ inputs: ["Keys"], outputs: ["Synth"] }),
    open({ name }, listener) {
      if (name === "Nothing") throw new Error("no such port")
      ports.set(name, listener)
      return { send: (bytes) => sent.push([...bytes]), close: () => ports.delete(name) }
    },
  }
  const midi = new Midi({ backend })
  const errors = []
  midi.on("error", (error, { action, status }) => errors.push(`${action} ${status}: ${error.message}`))
  return { midi, ports, sent, errors }
}

function eventsOf(...chunks) {
  const { midi, ports } = withPorts()
  const events = []
  midi.watch("Keys", (event) => events.push(event))
  for (const chunk of chunks) ports.get("Keys").data(Uint8Array.from(chunk))
  return events
}

test("notes, controllers and pitch bend are read, with running status and a clock in between", () => {
  expect(eventsOf([60, 0x91, 60, 100, 64, 0xf8, 0, 0xbf, 7, 127, 0xe0, 0, 0, 0, 0x40, 0x7f, 0x7f, 0xc2, 5, 6])).toEqual(
    [
      { type: "noteOn", channel: 2, note: 60, velocity: 100 },
      { type: "clock" },
      { type: "noteOff", channel: 2, note: 64, velocity: 0 },
      { type: "controlChange", channel: 16, controller: 7, value: 127 },
      ...[-8192, 0, 8191].map((value) => ({ type: "pitchBend", channel: 1, value })),
      ...[5, 6].map((program) => ({ type: "programChange", channel: 3, program })),
    ],
  )
})

test("system messages are read, and end running status", () => {
  expect(eventsOf([0x90, 60, 0xf0, 1, 0xfa, 2, 0xf7, 60, 1, 0xf2, 1, 1, 2, 2, 0xf0, 9, 0xf6])).toEqual([
    { type: "start" },
    { type: "systemExclusive", data: Uint8Array.of(1, 2), isCut: false },
    { type: "songPosition", value: 129 },
    { type: "systemExclusive", data: Uint8Array.of(9), isCut: true },
    { type: "tuneRequest" },
  ])
})

test("an exclusive message past 1 MB is cut there, and says so", () => {
  const [{ data, isCut }] = eventsOf([0xf0], new Uint8Array(2 ** 20 + 1), [0xf7])
  expect([data.length, isCut]).toEqual([2 ** 20, true])
})

test("any bytes give the same events however they are cut", () => {
  fc.assert(
    fc.property(
      fc.array(fc.array(fc.nat(255))),
      (chunks) => void expect(eventsOf(...chunks)).toEqual(eventsOf(chunks.flat())),
    ),
    { seed: 11, numRuns: 500 },
  )
})

test("notes are sent, and those that still sound are ended with the port", async () => {
  const { midi, ports, sent, errors } = withPorts()
  const output = midi.openOutput((await midi.listPorts()).outputs[0])
  output.noteOn(60)
  output.noteOn(64, { channel: 10, velocity: 1 })
  output.noteOff(60)
  output.controlChange(7, 0)
  expect(output.noteOn(128)).toBe(false)
  midi.dispose()
  expect([ports.size, output.noteOn(60)]).toEqual([0, false])
  expect(sent).toEqual([
    [0x90, 60, 100],
    [0x99, 64, 1],
    [0x80, 60, 0],
    [0xb0, 7, 0],
    [0x89, 64, 0],
  ])
  expect(errors).toEqual([
    "noteOn invalid: note must be a whole number from 0 to 127, but got 128.",
    'noteOn wrong_state: The MIDI output "Synth" is closed.',
  ])
})

test("a port that is not there, or goes away, is an error event", () => {
  const { midi, ports, errors } = withPorts()
  midi.watch("Nothing", () => {})()
  midi.watch("Keys", () => {})
  ports.get("Keys").lost(new Error("unplugged"))
  expect([ports.size, ...errors]).toEqual([0, "port no_device: no such port", "port device_lost: unplugged"])
})
