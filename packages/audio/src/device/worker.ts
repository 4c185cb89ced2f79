// The process that runs one job with the native libraries. Usage: node audio-worker.js JOB
import { createWriteStream } from "node:fs"
import { applyChange, type MixerChange } from "../mixer/mixer.js"
import { toFailure } from "../sound/audio-failure.js"
import { frame, REPLY_FD, readFrames } from "./frames.js"
import { Player, TURN_MS } from "./player.js"
import type { InputOf, Jobs, Outcome, ResultOf } from "./protocol.js"
import { connectPort, listPorts } from "./rt-midi.js"
import { decode, listDevices, openDevice } from "./web-audio.js"

const PORT_CHECK_MS = 1000
/** What was last played is still in the device when the app ends. */
const LINGER_MS = 300
/** An app that is stopped reads nothing. Its sound goes on, and reports that it can do without are dropped. */
const MAX_BACKLOG_BYTES = 2 ** 20

const replies = createWriteStream("", { fd: REPLY_FD })
/** What becomes of the messages that follow the job's input. */
let onMessage: ((message: never) => void) | undefined

const tell = (result: unknown): void => void replies.write(frame({ result }))

function end(outcome: Outcome): void {
  replies.write(frame(outcome), () => process.exit(0))
}

function fail(error: unknown): void {
  const { status, message } = toFailure(error, "no_device")
  end({ status, message })
}

/** Repeats some work until it throws. */
function repeat(work: () => void, intervalMs: number): void {
  const timer = setInterval(() => {
    try {
      work()
    } catch (error) {
      clearInterval(timer)
      fail(error)
    }
  }, intervalMs)
}

const JOBS: { [Job in keyof Jobs]: (input: InputOf<Job>) => ResultOf<Job> | Promise<ResultOf<Job>> } = {
  listDevices,
  decode,
  listPorts,
  tryDevice: (settings) => void openDevice(settings),
  play({ settings, state }) {
    const player = new Player(settings, state)
    onMessage = (change: MixerChange) => applyChange(state, change)
    repeat(() => {
      for (const played of player.turn()) {
        if (replies.writableLength < MAX_BACKLOG_BYTES || [...played.positions.values()].includes(-1)) tell(played)
      }
    }, TURN_MS)
    return undefined
  },
  connectPort(address) {
    const port = connectPort(address, tell)
    onMessage = port.send
    repeat(port.check, PORT_CHECK_MS)
    return undefined
  },
}

let hasBegun = false
readFrames(process.stdin, async (message: never) => {
  if (hasBegun) return onMessage?.(message)
  hasBegun = true
  try {
    const result = await JOBS[process.argv[2] as keyof Jobs](message)
    if (!onMessage) end({ result })
  } catch (error) {
    fail(error)
  }
})
process.stdin.on("end", () => onMessage && setTimeout(() => process.exit(0), LINGER_MS))
replies.on("error", () => setTimeout(() => process.exit(0), LINGER_MS))
