// The native libraries run in a process of their own. They write straight to stdout and stderr, which no code in this process could
// keep off the screen; a device that fails can abort them; and a busy app must not hold up the sound.
import { spawn, spawnSync } from "node:child_process"
import type { Readable, Writable } from "node:stream"
import { installedFile } from "@quoin/core/internal"
import { AudioFailure, type AudioStatus } from "../sound/audio-failure.js"
import { frame, REPLY_FD, readFrames, unframe } from "./frames.js"
import type { InputOf, Jobs, Outcome, ResultOf } from "./protocol.js"

/** How long a call that blocks may wait for a sound server which does not answer. */
const TIMEOUT_MS = 60_000

const STDIO = ["pipe", "ignore", "ignore", "pipe"] as const

/** In a single executable, `process.execPath` is the app itself, so nothing may be spawned without this file. */
function workerPath(): string {
  const path = installedFile("audio-worker.js")
  if (path) return path
  throw new AudioFailure(
    "not_installed",
    'Playback, MIDI and sound files other than WAV need native libraries, which cannot be in a bundle. Mark "quoin" and "react" as external, and install them beside the app.',
  )
}

function resultOf<Result>(outcome: Outcome): Result {
  if ("result" in outcome) return outcome.result as Result
  throw new AudioFailure(outcome.status, outcome.message)
}

/** Blocks until the job is done. If its process dies, the failure has the given status. */
export function runJobNow<Job extends keyof Jobs>(job: Job, input: InputOf<Job>, status: AudioStatus): ResultOf<Job> {
  const options = {
    input: frame(input),
    maxBuffer: Number.POSITIVE_INFINITY,
    timeout: TIMEOUT_MS,
    killSignal: "SIGKILL",
  } as const
  const {
    output,
    status: code,
    signal,
    error,
  } = spawnSync(process.execPath, [workerPath(), job], { ...options, stdio: [...STDIO] })
  if (code !== 0) throw new AudioFailure(status, `The sound library has failed (${error?.message ?? signal ?? code}).`)
  return resultOf(unframe(output[REPLY_FD] as Buffer))
}

export interface RunningJob {
  send(message: unknown): void
  /** Whether it keeps this process alive. It does at first. */
  hold(holds: boolean): void
  /** Lets it finish what it has been sent. */
  finish(): void
  kill(): void
}

interface JobListener {
  /** Called for its result, and for whatever it sends later. */
  message(message: never): void
  /** Called once, unless it was told to end. */
  failed(failure: AudioFailure): void
}

export function startJob<Job extends keyof Jobs>(
  job: Job,
  input: InputOf<Job>,
  status: AudioStatus,
  listener: JobListener,
): RunningJob {
  // Detached, it is spared the terminal's signals. It ends when this process does.
  const child = spawn(process.execPath, [workerPath(), job], {
    stdio: [...STDIO],
    detached: true,
    windowsHide: true,
  })
  const requests = child.stdio[0] as Writable
  const replies = child.stdio[REPLY_FD] as Readable
  let isWanted = true
  const fail = (failure: AudioFailure): void => {
    if (!isWanted) return
    isWanted = false
    child.kill("SIGKILL")
    listener.failed(failure)
  }
  const died = (reason: unknown): void => fail(new AudioFailure(status, `The sound library has failed (${reason}).`))
  const send = (message: unknown): void => void requests.write(frame(message))
  child.on("error", died).on("close", (code, signal) => died(signal ?? code))
  requests.on("error", () => {})
  readFrames(replies, (outcome: Outcome) => {
    if ("status" in outcome) fail(new AudioFailure(outcome.status, outcome.message))
    else if (isWanted) listener.message(outcome.result as never)
  })
  send(input)
  const hold = (holds: boolean): void => {
    for (const handle of [child, requests, replies] as Partial<NodeJS.RefCounted>[]) handle[holds ? "ref" : "unref"]?.()
  }
  return {
    send,
    hold,
    finish() {
      isWanted = false
      requests.end()
    },
    kill() {
      isWanted = false
      child.kill("SIGKILL")
    },
  }
}

export function runJob<Job extends keyof Jobs>(
  job: Job,
  input: InputOf<Job>,
  status: AudioStatus,
): Promise<ResultOf<Job>> {
  return new Promise((resolve, reject) => {
    const running = startJob(job, input, status, {
      message(result) {
        running.finish()
        resolve(result)
      },
      failed: reject,
    })
  })
}
