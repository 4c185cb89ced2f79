import { AudioFailure } from "./audio-failure.js"
import { type Channels, MAX_FRAMES, type Pcm } from "./pcm.js"

/** The filter reaches this many zero crossings to each side. */
const REACH = 16
const STEPS_PER_CROSSING = 512
/** The filter falls off gradually, so it starts a little below the highest tone that both rates can hold. */
const BANDWIDTH = 0.94

/** One half of a sinc under a Blackman window. */
function createKernel(): Float32Array {
  return Float32Array.from({ length: REACH * STEPS_PER_CROSSING + 2 }, (_, step) => {
    const angle = (Math.PI * step) / STEPS_PER_CROSSING
    const window = 0.42 + 0.5 * Math.cos(angle / REACH) + 0.08 * Math.cos((2 * angle) / REACH)
    return step === 0 ? 1 : (window * Math.sin(angle)) / angle
  })
}

/** The same sound at another rate. It is done once, at loading, so that mixing only adds. */
export function resample({ sampleRate, channels }: Pcm, rate: number): Channels {
  const stride = sampleRate / rate
  const length = Math.round((channels[0]?.length ?? 0) / stride)
  if (length > MAX_FRAMES)
    throw new AudioFailure("unreadable", `This sound has ${length} frames; the limit is ${MAX_FRAMES}.`)
  if (sampleRate === rate) return channels
  const kernel = createKernel()
  const cutoff = BANDWIDTH * Math.min(1, 1 / stride)
  return channels.map((input) => {
    const output = new Float32Array(length)
    for (let frame = 0; frame < length; frame++) {
      const centre = frame * stride
      const last = Math.min(input.length - 1, Math.floor(centre + REACH / cutoff))
      let sum = 0
      for (let at = Math.max(0, Math.ceil(centre - REACH / cutoff)); at <= last; at++) {
        const place = Math.abs(at - centre) * cutoff * STEPS_PER_CROSSING
        const step = place | 0
        sum += input[at]! * (kernel[step]! + (place - step) * (kernel[step + 1]! - kernel[step]!))
      }
      output[frame] = sum * cutoff
    }
    return output
  })
}
