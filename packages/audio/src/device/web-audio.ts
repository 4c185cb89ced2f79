import { AudioFailure } from "../sound/audio-failure.js"
import type { Channels } from "../sound/pcm.js"
import { importPeer } from "./import-peer.js"
import type { InputOf, OutputSettings, ResultOf } from "./protocol.js"

// The library's own types are those of the DOM. These are the parts that are used.
interface AudioBuffer {
  readonly length: number
  readonly numberOfChannels: number
  copyFromChannel(target: Float32Array, channel: number): void
  copyToChannel(source: Float32Array, channel: number): void
}

export interface AudioContext {
  readonly currentTime: number
  readonly sampleRate: number
  readonly destination: { readonly maxChannelCount: number }
  createBuffer(channels: number, length: number, sampleRate: number): AudioBuffer
  createBufferSource(): { buffer: AudioBuffer; connect(target: object): void; start(time: number): void }
  decodeAudioData(bytes: ArrayBuffer): Promise<AudioBuffer>
}

interface WebAudio {
  readonly AudioContext: new (options: object) => AudioContext
  readonly OfflineAudioContext: new (channels: number, length: number, sampleRate: number) => AudioContext
  readonly mediaDevices: { enumerateDevices(): Promise<{ kind: string; deviceId: string; label: string }[]> }
}

const load = (purpose: string): WebAudio => importPeer("node-web-audio-api", purpose)

export async function listDevices(): Promise<ResultOf<"listDevices">> {
  const all = await load("Listing devices").mediaDevices.enumerateDevices()
  return all.filter(({ kind }) => kind === "audiooutput").map(({ deviceId, label }) => ({ id: deviceId, name: label }))
}

export async function decode({ bytes, sampleRate }: InputOf<"decode">): Promise<Channels> {
  const context = new (load("Decoding anything but WAV").OfflineAudioContext)(1, 1, sampleRate)
  const buffer = await context.decodeAudioData(Uint8Array.from(bytes).buffer).catch(() => {
    throw new AudioFailure("unreadable", "This is not a WAV, MP3, Ogg or FLAC file that can be read.")
  })
  return Array.from({ length: Math.min(2, buffer.numberOfChannels) }, (_, channel) => {
    const samples = new Float32Array(buffer.length)
    buffer.copyFromChannel(samples, channel)
    return samples
  })
}

export function openDevice({ sampleRate, sinkId = "", wantsLowLatency }: OutputSettings): AudioContext {
  const { AudioContext } = load("Playback")
  try {
    return new AudioContext({ sampleRate, sinkId, latencyHint: wantsLowLatency ? "interactive" : "playback" })
  } catch (error) {
    throw new AudioFailure("no_device", `No playback device could be opened: ${(error as Error).message}`)
  }
}
