import { AudioFailure } from "./audio-failure.js"
import { MAX_SAMPLE_RATE, MIN_SAMPLE_RATE, type Pcm } from "./pcm.js"

type ReadSample = (view: DataView, at: number) => number

const INTEGER = 1
const FLOAT = 3
const EXTENSIBLE = 0xfffe

/** By the format's tag and the bytes of a sample. Bits that a sample leaves unused are its lowest. */
const READERS: Readonly<Record<string, ReadSample>> = {
  [`${INTEGER} 1`]: (view, at) => (view.getUint8(at) - 128) / 128,
  [`${INTEGER} 2`]: (view, at) => view.getInt16(at, true) / 2 ** 15,
  [`${INTEGER} 3`]: (view, at) => (view.getInt8(at + 2) * 2 ** 16 + view.getUint16(at, true)) / 2 ** 23,
  [`${INTEGER} 4`]: (view, at) => view.getInt32(at, true) / 2 ** 31,
  [`${FLOAT} 4`]: (view, at) => view.getFloat32(at, true),
  [`${FLOAT} 8`]: (view, at) => view.getFloat64(at, true),
}

const damaged = (reason: string): AudioFailure => new AudioFailure("unreadable", `This WAV file ${reason}.`)
const tagAt = (bytes: Uint8Array, at: number): string => String.fromCharCode(...bytes.subarray(at, at + 4))

/** The first chunk of each name. One that claims more than there is, as that of a cut or streamed file does, is cut. */
function chunksOf(bytes: Uint8Array): Map<string, DataView> {
  const whole = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  const chunks = new Map<string, DataView>()
  for (let at = 12; at + 8 <= bytes.length; ) {
    const name = tagAt(bytes, at)
    const size = Math.min(whole.getUint32(at + 4, true), bytes.length - at - 8)
    if ((name === "fmt " || name === "data") && !chunks.has(name))
      chunks.set(name, new DataView(bytes.buffer, bytes.byteOffset + at + 8, size))
    at += 8 + size + (size % 2)
  }
  return chunks
}

/** Reads integer and floating-point WAV. Gives nothing for any other format. Of many channels, the first two are kept. */
export function readWav(bytes: Uint8Array): Pcm | undefined {
  if (tagAt(bytes, 0) !== "RIFF" || tagAt(bytes, 8) !== "WAVE") return undefined
  const chunks = chunksOf(bytes)
  const [format, data] = [chunks.get("fmt "), chunks.get("data")]
  if (!format || format.byteLength < 16) throw damaged("has no whole format chunk")
  if (!data) throw damaged("has no data chunk")
  const tag = format.getUint16(format.getUint16(0, true) === EXTENSIBLE && format.byteLength >= 26 ? 24 : 0, true)
  const channelCount = format.getUint16(2, true)
  const sampleRate = format.getUint32(4, true)
  const sampleSize = Math.ceil(format.getUint16(14, true) / 8)
  if (channelCount === 0) throw damaged("has no channels")
  if (sampleRate < MIN_SAMPLE_RATE || sampleRate > MAX_SAMPLE_RATE) throw damaged(`has a sample rate of ${sampleRate}`)
  if (tag !== INTEGER && tag !== FLOAT) return undefined
  const read = READERS[`${tag} ${sampleSize}`]
  if (!read) throw damaged(`has samples of ${format.getUint16(14, true)} bits`)

  const frameSize = sampleSize * channelCount
  const channels = Array.from({ length: Math.min(2, channelCount) }, (_, channel) => {
    const samples = new Float32Array(Math.floor(data.byteLength / frameSize))
    for (let frame = 0; frame < samples.length; frame++) {
      const sample = Math.fround(read(data, frame * frameSize + channel * sampleSize))
      // One of these would silence the whole mix.
      samples[frame] = Number.isFinite(sample) ? sample : 0
    }
    return samples
  })
  return { sampleRate, channels }
}
