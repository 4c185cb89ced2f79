import { AudioFailure } from "./audio-failure.js"
import { type Channels, MAX_FRAMES } from "./pcm.js"

export interface ToneOptions {
  /** In hertz. Defaults to 440. */
  readonly frequency?: number | undefined
  /** Defaults to 1000. */
  readonly durationMs?: number | undefined
}

/** A tone that began or ended at once would click. */
const FADE_MS = 5

/** A sine wave at full scale. */
export function createTone({ frequency = 440, durationMs = 1000 }: ToneOptions, sampleRate: number): Channels {
  const length = Math.round((durationMs * sampleRate) / 1000)
  if (!(frequency > 0 && frequency < sampleRate / 2 && length > 0 && length <= MAX_FRAMES)) {
    throw new AudioFailure("invalid", `No tone has ${frequency} Hz for ${durationMs} ms at a rate of ${sampleRate}.`)
  }
  const fade = (FADE_MS * sampleRate) / 1000
  const sampleAt = (frame: number): number =>
    Math.min(1, frame / fade, (length - frame) / fade) * Math.sin((2 * Math.PI * frequency * frame) / sampleRate)
  return [Float32Array.from({ length }, (_, frame) => sampleAt(frame))]
}
