import { type MixerState, mix, toChannelCount } from "../mixer/mixer.js"
import { AudioFailure } from "../sound/audio-failure.js"
import type { OutputSettings, Played } from "./protocol.js"
import { type AudioContext, openDevice } from "./web-audio.js"

/** A device that has taken nothing for this many turns, at 10 ms each, has gone. Turns stand still with this process. */
const MAX_IDLE_TURNS = 500
export const TURN_MS = 10

/** Keeps a device fed from a mixer, a few periods ahead. */
export class Player {
  readonly #context: AudioContext
  readonly #settings: OutputSettings
  readonly #state: MixerState
  /** The periods that are mixed but not yet heard, each with the frame at which it ends. */
  readonly #ahead: { readonly end: number; readonly played: Played }[] = []
  #nextFrame = 0
  #lastFrame = -1
  #idleTurns = 0

  constructor(settings: OutputSettings, state: MixerState) {
    this.#context = openDevice(settings)
    this.#settings = settings
    this.#state = state
  }

  /** Call every {@link TURN_MS}. Returns the periods that have been heard since. */
  turn(): Played[] {
    const { sampleRate, periodFrames, periods } = this.#settings
    const now = Math.round(this.#context.currentTime * sampleRate)
    this.#idleTurns = now === this.#lastFrame ? this.#idleTurns + 1 : 0
    this.#lastFrame = now
    if (this.#idleTurns > MAX_IDLE_TURNS)
      throw new AudioFailure("device_lost", "The playback device has stopped taking sound.")
    // A device that opens takes a gulp at once, and must not be given a start that is already past.
    if (now === 0) return []

    let wasLate = this.#nextFrame > 0 && this.#nextFrame < now
    if (this.#nextFrame < now) this.#nextFrame = now + periodFrames * Math.ceil(periods / 2)
    while (this.#nextFrame < now + periodFrames * periods) {
      this.#schedule(wasLate)
      wasLate = false
    }
    const heard = this.#ahead.findIndex(({ end }) => end > now)
    return this.#ahead.splice(0, heard).map(({ played }) => played)
  }

  #schedule(wasLate: boolean): void {
    const { sampleRate, periodFrames, clips } = this.#settings
    const context = this.#context
    const { voices } = this.#state
    const ids = [...voices.keys()]
    const stereo = mix(this.#state, periodFrames)
    if (ids.length > 0) {
      const count = Math.min(2, this.#settings.channels)
      const samples = toChannelCount(stereo, count).map((sample) =>
        clips ? Math.max(-1, Math.min(1, sample)) : sample,
      )
      const source = context.createBufferSource()
      const buffer = context.createBuffer(count, periodFrames, sampleRate)
      for (let channel = 0; channel < count; channel++) {
        buffer.copyToChannel(
          samples.filter((_, index) => index % count === channel),
          channel,
        )
      }
      source.buffer = buffer
      source.connect(context.destination)
      source.start(this.#nextFrame / sampleRate)
    }
    this.#nextFrame += periodFrames
    const positions = new Map(ids.map((id) => [id, voices.get(id)?.position ?? -1]))
    this.#ahead.push({ end: this.#nextFrame, played: { stereo, positions, wasLate } })
  }
}
