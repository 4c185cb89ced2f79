// 32 voices mix far faster than they play.
import { Audio } from "quoin/audio"
import { range } from "../harness/range.js"
import { report } from "./harness/report.js"
import { timeInTurns } from "./harness/time.js"

const PERIOD = 1024
const PERIODS = 48

const audio = Audio.create()
audio.startMixer()
audio.enableTap()
for (const voice of range(32)) {
  const sound = audio.loadTone({ frequency: 100 + 31 * voice, durationMs: 700 + 10 * voice })!
  audio.play(sound, { loop: true, volume: 1 / 32, pan: voice / 16 - 1 })
}
const [time] = await timeInTurns([async () => range(PERIODS).map(() => audio.mixFrames(PERIOD))], 40)
const share = time / ((1000 * PERIOD * PERIODS) / audio.sampleRate)
report("Mixing 32 voices, as a share of real time", 100 * share, { unit: "%", limit: 2 })
report("That is faster than real time by", 1 / share, { unit: "x" })
