// What passes between the app and the process in which the native libraries run.

import type { MixerState } from "../mixer/mixer.js"
import type { AudioStatus } from "../sound/audio-failure.js"
import type { Channels } from "../sound/pcm.js"

export interface OutputSettings {
  readonly sampleRate: number
  readonly channels: number
  /** The back end's name for the device, or nothing for the default. */
  readonly sinkId: string | undefined
  readonly wantsLowLatency: boolean
  readonly periodFrames: number
  /** How many periods are mixed ahead of what is heard. */
  readonly periods: number
  readonly clips: boolean
}

export interface MidiAddress {
  readonly direction: "input" | "output"
  readonly name: string
}

/** Each job with its input and its result. The last two go on until the process ends. */
export interface Jobs {
  listDevices(input: undefined): { readonly id: string; readonly name: string }[]
  decode(input: { readonly bytes: Uint8Array; readonly sampleRate: number }): Channels
  tryDevice(input: OutputSettings): undefined
  listPorts(input: undefined): { readonly inputs: string[]; readonly outputs: string[] }
  play(input: { readonly settings: OutputSettings; readonly state: MixerState }): undefined
  connectPort(input: MidiAddress): undefined
}

export type InputOf<Job extends keyof Jobs> = Parameters<Jobs[Job]>[0]
export type ResultOf<Job extends keyof Jobs> = ReturnType<Jobs[Job]>

export type Outcome = { readonly result: unknown } | { readonly status: AudioStatus; readonly message: string }

/** One period, told of when it has been heard. */
export interface Played {
  readonly stereo: Float32Array
  /** Where each voice stood afterwards, or -1 if it had ended. */
  readonly positions: ReadonlyMap<number, number>
  /** The device had run dry before it. */
  readonly wasLate: boolean
}
