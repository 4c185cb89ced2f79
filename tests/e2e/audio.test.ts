import { execFile } from "node:child_process"
import { readFileSync } from "node:fs"
import { Audio, Midi } from "quoin/audio"
import { describe, expect, onTestFinished, test, vi } from "vitest"
import { appCommand } from "../support/app-command.js"
import { HAS_PULSE, RATE, soundHome, startPulse } from "../support/pulse-server.js"

const [NODE, PLAY_TONE] = appCommand("tests/fixtures/play-tone.tsx")
const PATIENCE = { timeout: 30_000 }

function playTone(env, ...args) {
  let child
  const ended = new Promise((resolve) => {
    child = execFile(NODE, [PLAY_TONE, ...args], { env }, (error, stdout, stderr) =>
      resolve({ error, stderr, lines: stdout.trim().split("\n") }),
    )
  })
  onTestFinished(() => void child.kill("SIGKILL"))
  return {
    ended,
    release: () => child.stdin.end("\n"),
    said: (word) => new Promise((resolve) => child.stdout.on("data", (text) => text.includes(word) && resolve())),
  }
}

/** Of the part that is not silent. The pitch is that of the usual wave, so that a stutter of the recorder leaves it alone. */
function measure(samples, rate) {
  const isLoud = (sample) => Math.abs(sample) > 0.05
  const sound = [...samples.subarray(samples.findIndex(isLoud), samples.findLastIndex(isLoud) + 1)]
  const rises = sound.flatMap((sample, at) => (sample < 0 && sound[at + 1] >= 0 ? at : []))
  const spans = rises
    .slice(10)
    .map((at, index) => at - rises[index])
    .sort((a, b) => a - b)
  const peak = sound.reduce((most, sample) => Math.max(most, sample), 0)
  return {
    hertz: (10 * rate) / spans[spans.length >> 1],
    level: peak,
    seconds: sound.length / rate,
    waves: rises.length,
  }
}

test.each(["mp3", "ogg", "flac"])("%s is decoded, from a file and from bytes", async (format) => {
  const path = `tests/fixtures/sounds/tone.${format}`
  const audio = Audio.create()
  audio.startMixer()
  for (const sound of [await audio.loadSoundFile(path), audio.loadSound(readFileSync(path))]) {
    audio.play(sound)
    const expected = { hertz: expect.closeTo(1000, -1), level: expect.closeTo(0.5, 1), seconds: expect.closeTo(0.3, 1) }
    expect(measure(audio.mixFrames(RATE, 1), RATE)).toMatchObject(expected)
  }
})

test("bytes that are no sound are an error event", () => {
  const audio = Audio.create()
  const onError = vi.fn()
  expect(audio.on("error", onError).loadSound(Buffer.from("not a sound"))).toBeNull()
  expect(onError.mock.calls[0]).toMatchObject([
    { message: expect.stringContaining("is not a WAV, MP3") },
    { status: "unreadable" },
  ])
})

test("with no device there is an error event, and none of the back end's noise", async () => {
  expect(await playTone({ ...soundHome().env, FOREIGN_OPTION: "1" }).ended).toEqual({
    error: null,
    stderr: "",
    lines: ["start unsupported: The back end cannot honour alsaNoMMap.", expect.stringMatching(/^start no_device: /)],
  })
})

test("a MIDI port that the system does not have is an error event", async () => {
  const midi = new Midi()
  const failure = new Promise((resolve) => midi.on("error", (_, context) => resolve(context)))
  midi.watch("No such keyboard", () => {})
  expect(await failure).toEqual({ action: "port", status: "no_device" })
})

if (!HAS_PULSE)
  console.warn("Skipping the tests of real playback: they need pulseaudio, parec and ALSA's pulse plugin.")

describe.skipIf(!HAS_PULSE)("on a sound server", () => {
  test.each([
    ["the default device", [], "one", "two"],
    ["the chosen device", ["second"], "two", "one"],
  ])("a tone goes on reaching %s while the app is busy", async (_, args, sink, other) => {
    const { env, record } = await startPulse()
    const [heard, heardElsewhere] = await Promise.all([record(sink), record(other)])
    const { ended, release } = playTone({ ...env, STALL: "1" }, ...args)
    // Far more waves than are ever mixed ahead arrive while the app stands still. A gap between them changes no count.
    await vi.waitUntil(() => measure(heard(), RATE).waves > 660, PATIENCE)
    release()
    expect(await ended).toEqual({ error: null, stderr: "", lines: ["started", "sounding"] })
    const { hertz, level } = measure(heard(), RATE)
    expect(hertz).toBeCloseTo(440, 0)
    expect(level).toBeCloseTo(0.5, 1)
    expect(heardElsewhere().some(Boolean)).toBe(false)
  })

  test("a device that goes away stops the engine with an error event", async () => {
    const { env, server } = await startPulse()
    const { ended, said } = playTone({ ...env, LOOP: "1" })
    await said("sounding")
    server.kill("SIGKILL")
    expect(await ended).toEqual({
      error: null,
      stderr: "",
      lines: ["started", "sounding", "stopped", expect.stringMatching(/^playback device_lost: /)],
    })
  })
})
