import fc from "fast-check"
import { expect, test } from "vitest"
import { ENCODINGS, wav } from "../wav.test.support.js"
import { readWav } from "./read-wav.js"

test("a file that was cut short, or streamed, gives the whole frames that it has", () => {
  const bytes = wav([0.5, 0.25, 0.125], { encoding: "s16" })
  expect([...readWav(bytes.subarray(0, -1)).channels[0]]).toEqual([0.5, 0.25])
  bytes.writeUInt32LE(0xffffffff, bytes.indexOf("data") + 4)
  expect(readWav(bytes).channels[0]).toHaveLength(3)
})

test("any damage gives finite samples, or an error that says what is wrong", () => {
  const edits = fc.array(fc.tuple(fc.nat(80), fc.nat(255)), { maxLength: 6 })
  const property = fc.property(fc.constantFrom(...ENCODINGS), edits, fc.nat(120), (encoding, changes, length) => {
    const bytes = wav([0.5, -0.5, 0.25, 0], { encoding, channels: 2 })
    for (const [at, byte] of changes) bytes[at] = byte
    let samples
    try {
      samples = readWav(bytes.subarray(0, length))?.channels.flatMap((channel) => [...channel]) ?? []
    } catch (error) {
      return void expect(error.message).toMatch(/^This WAV file /)
    }
    expect(samples.every(Number.isFinite) && samples.length < bytes.length).toBe(true)
  })
  fc.assert(property, { seed: 11, numRuns: 2000 })
})
