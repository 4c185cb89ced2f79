import { Audio, setupAudio } from "@quoin/audio"
import fc from "fast-check"
import { expect, test, vi } from "vitest"
import { ENCODINGS, wav } from "./wav.test.support.js"

function mixer(options?) {
  const audio = setupAudio(options)
  const errors = []
  audio.on("error", (error, { action, status }) => errors.push(`${action} ${status}: ${error.message}`))
  audio.startMixer()
  return { audio, errors, next: (frames, channels?) => [...audio.mixFrames(frames, channels)] }
}

const sine = (hertz, rate, length) =>
  Array.from({ length }, (_, frame) => 0.5 * Math.sin((2 * Math.PI * hertz * frame) / rate))

test.each(ENCODINGS)("WAV in %s is read to the sample", (encoding) => {
  const { audio, next } = mixer()
  audio.play(audio.loadSound(wav([0.5, -1, -0.25, 0.75], { channels: 2, encoding })))
  expect(next(3)).toEqual([0.5, -1, -0.25, 0.75, 0, 0])
})

test("volume, pan, group and master multiply, and voices add up", () => {
  const { audio, next } = mixer()
  const sound = audio.loadSound(wav([0.5, 0.5, 0.5]))
  const music = audio.group("music")
  const voice = audio.play(sound, { volume: 0.5, pan: -0.5, groupId: music })
  audio.play(sound, { volume: 9, pan: 9 })
  audio.setGroupVolume(music, 0.5)
  audio.setMasterVolume(2)
  // Left: 0.5 × 0.5 × 0.5 × 2. Right: half of that, and 0.5 × 4 × 2.
  expect(next(1)).toEqual([0.25, 4.125])
  expect(audio.group("music")).toBe(music)
  expect(next(1, 1)).toEqual([2.1875])
  audio.setVoiceGroup(voice, 0)
  expect(next(1, 3)).toEqual([0.5, 4.25, 0])
  expect(audio.getStats()).toMatchObject({ soundsLoaded: 1, voicesActive: 0, framesMixed: 3, lastPeak: 4.25 })
})

test("any voices give the sum that is worked out for each sample alone, however the frames are cut", () => {
  const samples = fc.array(
    fc.integer({ min: -8, max: 8 }).map((n) => n / 8),
    { maxLength: 5 },
  )
  const voices = fc.array(fc.record({ samples, volume: fc.constantFrom(0.5, 1, 2), loop: fc.boolean() }), {
    maxLength: 32,
  })
  const property = fc.property(voices, fc.array(fc.nat(7)), (all, cuts) => {
    const { audio, next } = mixer()
    for (const { samples, ...options } of all) audio.play(audio.loadSound(wav(samples)), options)
    const mixed = cuts.flatMap((frames) => next(frames, 1))
    const at = (frame) =>
      all.reduce(
        (sum, { samples, volume, loop }) => sum + volume * (samples[loop ? frame % samples.length : frame] ?? 0),
        0,
      )
    expect(mixed).toEqual(mixed.map((_, frame) => at(frame)))
  })
  fc.assert(property, { seed: 11 })
})

test.each([8000, 44_100, 96_000])("a tone at a rate of %i keeps its pitch, level and length", (rate) => {
  const { audio, next } = mixer()
  audio.play(audio.loadSound(wav(sine(1000, rate, rate / 10), { rate })))
  const [mixed, wanted] = [next(4799, 1), sine(1000, 48_000, 4799)]
  expect(Math.max(...mixed.map((sample, at) => Math.abs(sample - wanted[at])).slice(200, -200))).toBeLessThan(0.001)
  expect([audio.getStats().voicesActive, next(1).length, audio.getStats().voicesActive]).toEqual([1, 2, 0])
})

test("a tone too high for the engine's rate is filtered out, and does not fold down", () => {
  const { audio, next } = mixer({ sampleRate: 8000 })
  audio.play(audio.loadSound(wav(sine(6000, 48_000, 4800))))
  expect(Math.max(...next(700).slice(200).map(Math.abs))).toBeLessThan(0.001)
})

test("the test tone has the pitch and the level that it says", () => {
  const { audio, next } = mixer()
  audio.play(audio.loadTone({ frequency: 12_000 }), { volume: 0.5 })
  next(480)
  expect(next(4, 1)).toEqual([0, 0.5, 0, -0.5].map((sample) => expect.closeTo(sample)))
  expect(audio.getStats().lastRms).toBeCloseTo(0.5 / Math.SQRT2)
})

test("the tap holds the latest frames, and reading leaves them there", () => {
  const { audio, next } = mixer()
  const read = (count) => {
    const { frames, framesRead } = audio.readTapFrames(count, 1)
    return [framesRead, ...frames]
  }
  audio.play(audio.loadSound(wav([1, 2, 3, 4, 5, 6, 7, 8])))
  audio.enableTap(3)
  next(2)
  expect(read(3)).toEqual([2, 1, 2, 0])
  next(2)
  expect([read(4), read(1)]).toEqual([
    [3, 2, 3, 4, 0],
    [1, 4],
  ])
  next(4)
  expect(read(3)).toEqual([3, 6, 7, 8])
  audio.disableTap()
  expect(audio.readTapFrames(1)).toBeNull()
})

test("stopping a voice, or unloading its sound, frees its place among the 32", () => {
  const { audio, errors } = mixer()
  const sound = audio.loadTone()
  const voices = Array.from({ length: 33 }, () => audio.play(sound))
  expect([voices[32], errors]).toEqual([null, ["play no_voice: All 32 voices are playing."]])
  audio.stopVoice(voices[0])
  expect(audio.play(sound)).not.toBeNull()
  audio.unloadSound(sound)
  expect(audio.getStats()).toMatchObject({ soundsLoaded: 0, voicesActive: 0 })
})

test("a call that fails gives false or null, and an event with the cause", async () => {
  const { audio, errors } = mixer()
  const results = [
    audio.play(7),
    audio.setMasterVolume(Number.NaN),
    audio.setGroupVolume(5, 1),
    audio.loadSound(wav([1]).subarray(0, 40)),
    await audio.loadSoundFile("/no/such.wav"),
  ]
  expect(results).toEqual([null, false, false, null, null])
  expect(errors).toEqual([
    "play invalid: There is no sound 7.",
    "setMasterVolume invalid: volume must be a number, but got NaN.",
    "setGroupVolume invalid: There is no group 5.",
    "loadSound unreadable: This WAV file has no data chunk.",
    expect.stringMatching(/^loadSoundFile unreadable: \/no\/such.wav: ENOENT/),
  ])
  expect(() => Audio.create({ sampleRate: 1 })).toThrow("sampleRate must be a whole number from 3000")
})

test("it tells of its life, and does nothing after its end", () => {
  const audio = Audio.create()
  const heard = vi.fn()
  for (const name of ["mixerStarted", "stopped", "disposed", "error"]) audio.on(name, () => heard(name))
  expect([audio.mixFrames(1), audio.startMixer(), audio.isMixerStarted(), audio.isStarted()]).toEqual([
    null,
    true,
    true,
    false,
  ])
  audio.dispose()
  audio.dispose()
  expect([audio.startMixer(), audio.loadTone()]).toEqual([false, null])
  expect(heard.mock.calls.flat()).toEqual(["error", "mixerStarted", "stopped", "disposed", "error", "error"])
})
