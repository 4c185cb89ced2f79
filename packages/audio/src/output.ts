import type { OutputSettings, Played } from "./device/protocol.js"
import { type RunningJob, runJobNow, startJob } from "./device/run-job.js"
import type { Meter } from "./mixer/meter.js"
import { applyChange, type MixerChange, type MixerState } from "./mixer/mixer.js"
import { AudioFailure } from "./sound/audio-failure.js"

export interface PlaybackDevice {
  readonly index: number
  readonly name: string
  readonly isDefault: boolean
}

/** The way to a device. While it plays, the mixing is done in the back end's process, and the state here follows that. */
export class Output {
  /** How often the device has run dry. */
  underruns = 0
  readonly #state: MixerState
  readonly #meter: Meter
  /** The back end's ids, as they were last listed. */
  #sinkIds: readonly string[] | undefined
  #sinkId: string | undefined
  #job: RunningJob | undefined

  constructor(state: MixerState, meter: Meter) {
    this.#state = state
    this.#meter = meter
  }

  get isOpen(): boolean {
    return this.#job !== undefined
  }

  list(): PlaybackDevice[] {
    const devices = runJobNow("listDevices", undefined, "no_device")
    this.#sinkIds = devices.map(({ id }) => id)
    return devices.map(({ name }, index) => ({ index, name, isDefault: name === "default" }))
  }

  /** Without an index, the system's default is used. */
  select(index: number | undefined): void {
    if (this.isOpen) throw new AudioFailure("wrong_state", "Call stop() before choosing another device.")
    if (index !== undefined && !this.#sinkIds) this.list()
    const sinkId = index === undefined ? undefined : this.#sinkIds?.[index]
    if (index !== undefined && sinkId === undefined)
      throw new AudioFailure("no_device", `There is no playback device ${index}.`)
    this.#sinkId = sinkId
  }

  open(given: Omit<OutputSettings, "sinkId">, onLost: (failure: AudioFailure) => void): void {
    const settings = { ...given, sinkId: this.#sinkId }
    runJobNow("tryDevice", settings, "no_device")
    this.#job = startJob("play", { settings, state: this.#state }, "device_lost", {
      message: (played: Played) => this.#follow(played),
      failed: (failure) => {
        this.#job = undefined
        onLost(failure)
      },
    })
    this.#holdWhilePlaying()
  }

  close(): void {
    this.#job?.kill()
    this.#job = undefined
  }

  change(change: MixerChange): void {
    applyChange(this.#state, change)
    this.#job?.send(change)
    this.#holdWhilePlaying()
  }

  #follow({ stereo, positions, wasLate }: Played): void {
    const { voices } = this.#state
    for (const [id, position] of positions) {
      const voice = voices.get(id)
      if (position < 0) voices.delete(id)
      else if (voice) voice.position = position
    }
    this.underruns += Number(wasLate)
    this.#meter.record(stereo)
    this.#holdWhilePlaying()
  }

  /** A script may play a sound and end, and an app that forgets to stop may end all the same. */
  #holdWhilePlaying(): void {
    this.#job?.hold(this.#state.voices.size > 0)
  }
}
