/** Sound as samples from -1 to 1, with one array for each of one or two channels. */
export type Channels = readonly Float32Array[]

export interface Pcm {
  readonly sampleRate: number
  readonly channels: Channels
}

export const MIN_SAMPLE_RATE = 3000
export const MAX_SAMPLE_RATE = 768_000
/** Of one sound, at the engine's rate: 46 minutes at 48 kHz, or a gigabyte in stereo. */
export const MAX_FRAMES: number = 2 ** 27
