import { readFile } from "node:fs/promises"
import { Emitter } from "@quoin/core"
import { clamp } from "@quoin/core/widget"
import { runJob, runJobNow } from "./device/run-job.js"
import { Meter } from "./mixer/meter.js"
import { createMixerState, type MixerChange, mix, toChannelCount } from "./mixer/mixer.js"
import { Output, type PlaybackDevice } from "./output.js"
import { type AudioErrorContext, AudioFailure, checkWhole, toFailure } from "./sound/audio-failure.js"
import { type Channels, MAX_FRAMES, MAX_SAMPLE_RATE, MIN_SAMPLE_RATE } from "./sound/pcm.js"
import { readWav } from "./sound/read-wav.js"
import { resample } from "./sound/resample.js"
import { createTone, type ToneOptions } from "./sound/tone.js"
import { readStartOptions, type StartOptions } from "./start-options.js"

export type AudioSound = number
export type AudioVoice = number
export type AudioGroup = number

export interface AudioOptions {
  /** Calls `start()` at once. What that emits comes in a microtask, when there can be listeners. */
  readonly autoStart?: boolean | undefined
  /** Defaults to 48000. */
  readonly sampleRate?: number | undefined
  /** Defaults to 2. With 1, the device gets the mean of the two. */
  readonly playbackChannels?: number | undefined
  readonly startOptions?: StartOptions | undefined
}

export interface PlayOptions {
  /** From 0 to 4. Defaults to 1. */
  readonly volume?: number | undefined
  /** From -1 for left to 1 for right. */
  readonly pan?: number | undefined
  readonly loop?: boolean | undefined
  readonly groupId?: AudioGroup | undefined
}

export interface AudioStats {
  readonly soundsLoaded: number
  readonly voicesActive: number
  readonly framesMixed: number
  /** How often the device has run dry. */
  readonly lockMisses: number
  readonly lastPeak: number
  readonly lastRms: number
}

interface AudioEvents {
  started: []
  mixerStarted: []
  stopped: []
  disposed: []
  error: [error: Error, context: AudioErrorContext]
}

const MAX_VOICES = 32
const MAX_CHANNELS = 32

function limit(value: number, name: string, min: number, max: number): number {
  if (typeof value === "number" && !Number.isNaN(value)) return clamp(value, min, max)
  throw new AudioFailure("invalid", `${name} must be a number, but got ${value}.`)
}

/** Loads sounds and mixes them, for a device or into buffers. A method that fails gives false or null, and emits `error`. */
export class Audio extends Emitter<AudioEvents> {
  readonly sampleRate: number
  readonly #channels: number
  readonly #startOptions: StartOptions
  readonly #state = createMixerState()
  readonly #meter = new Meter()
  readonly #output = new Output(this.#state, this.#meter)
  readonly #groups = new Map([["default", 0]])
  #isMixing = false
  #isDisposed = false
  #lastId = 0
  /** While set, events wait here. */
  #deferred: (() => void)[] | undefined

  private constructor({ sampleRate = 48_000, playbackChannels = 2, startOptions = {}, autoStart }: AudioOptions) {
    super()
    this.sampleRate = checkWhole(sampleRate, "sampleRate", MIN_SAMPLE_RATE, MAX_SAMPLE_RATE)
    this.#channels = checkWhole(playbackChannels, "playbackChannels", 1, MAX_CHANNELS)
    this.#startOptions = startOptions
    if (!autoStart) return
    this.#deferred = []
    this.start()
    for (const emit of this.#deferred) queueMicrotask(emit)
    this.#deferred = undefined
  }

  /** Wrong options throw. */
  static create(options: AudioOptions = {}): Audio {
    return new Audio(options)
  }

  /** Blocks while it decodes. */
  loadSound(data: Uint8Array | ArrayBuffer): AudioSound | null {
    return this.#attempt("loadSound", () => {
      const bytes = data instanceof Uint8Array ? data : new Uint8Array(data)
      return this.#keep(
        this.#readWav(bytes) ?? runJobNow("decode", { bytes, sampleRate: this.sampleRate }, "unreadable"),
      )
    })
  }

  async loadSoundFile(path: string | URL): Promise<AudioSound | null> {
    try {
      const bytes = await readFile(path)
      const channels =
        this.#readWav(bytes) ?? (await runJob("decode", { bytes, sampleRate: this.sampleRate }, "unreadable"))
      return this.#attempt("loadSoundFile", () => this.#keep(channels))
    } catch (error) {
      const { status, message } = toFailure(error, "unreadable")
      return this.#report("loadSoundFile", new AudioFailure(status, `${path}: ${message}`))
    }
  }

  /** A sine wave at full scale, as for testing a device. */
  loadTone(options: ToneOptions = {}): AudioSound | null {
    return this.#attempt("loadTone", () => this.#keep(createTone(options, this.sampleRate)))
  }

  /** Also stops the voices that play it. */
  unloadSound(sound: AudioSound): boolean {
    return this.#change("unloadSound", () => ({ type: "unload", sound: this.#known("sounds", sound) }))
  }

  play(sound: AudioSound, { volume = 1, pan = 0, loop = false, groupId = 0 }: PlayOptions = {}): AudioVoice | null {
    const id = ++this.#lastId
    const isPlaying = this.#change("play", () => {
      if (this.#state.voices.size >= MAX_VOICES)
        throw new AudioFailure("no_voice", `All ${MAX_VOICES} voices are playing.`)
      const levels = { volume: limit(volume, "volume", 0, 4), pan: limit(pan, "pan", -1, 1) }
      const voice = {
        sound: this.#known("sounds", sound),
        group: this.#known("groupVolumes", groupId),
        ...levels,
        loop,
        position: 0,
      }
      return { type: "play", id, voice }
    })
    return isPlaying ? id : null
  }

  /** One that has ended by itself counts as stopped. */
  stopVoice(voice: AudioVoice): boolean {
    return this.#change("stopVoice", () => ({ type: "stop", id: checkWhole(voice, "A voice", 1, this.#lastId) }))
  }

  /** The group of this name, which is made if need be. */
  group(name: string): AudioGroup | null {
    const group = this.#groups.get(name) ?? this.#groups.size
    if (
      !this.#change("group", () => ({ type: "group-volume", group, volume: this.#state.groupVolumes.get(group) ?? 1 }))
    )
      return null
    this.#groups.set(name, group)
    return group
  }

  setVoiceGroup(voice: AudioVoice, group: AudioGroup): boolean {
    return this.#change("setVoiceGroup", () => ({
      type: "regroup",
      id: this.#known("voices", voice),
      group: this.#known("groupVolumes", group),
    }))
  }

  setGroupVolume(group: AudioGroup, volume: number): boolean {
    return this.#change("setGroupVolume", () => ({
      type: "group-volume",
      group: this.#known("groupVolumes", group),
      volume: limit(volume, "volume", 0, 4),
    }))
  }

  setMasterVolume(volume: number): boolean {
    return this.#change("setMasterVolume", () => ({ type: "master-volume", volume: limit(volume, "volume", 0, 4) }))
  }

  listPlaybackDevices(): PlaybackDevice[] | null {
    return this.#attempt("listPlaybackDevices", () => this.#output.list())
  }

  /** Takes an index of the last list. It counts from the next `start()`. */
  selectPlaybackDevice(index: number): boolean {
    return this.#succeeds("selectPlaybackDevice", () => this.#output.select(index))
  }

  clearPlaybackDeviceSelection(): boolean {
    return this.#succeeds("clearPlaybackDeviceSelection", () => this.#output.select(undefined))
  }

  /** Opens the device. Options that cannot be honoured are emitted as an error, and it starts without them. */
  start(options: StartOptions = this.#startOptions): boolean {
    if (this.isStarted()) return true
    const isOpen = this.#succeeds("start", () => {
      const { unsupported, ...timing } = readStartOptions(options, this.sampleRate)
      if (this.#channels > 2) unsupported.push("playbackChannels above 2")
      if (unsupported.length > 0)
        this.#report("start", new AudioFailure("unsupported", `The back end cannot honour ${unsupported.join(", ")}.`))
      this.#output.open({ ...timing, sampleRate: this.sampleRate, channels: this.#channels }, (failure) => {
        this.stop()
        this.#report("playback", failure)
      })
    })
    this.#isMixing ||= isOpen
    if (isOpen) this.#tell(() => this.emit("started"))
    return isOpen
  }

  /** Starts without a device, for {@link mixFrames}. */
  startMixer(): boolean {
    if (this.#isMixing) return true
    this.#isMixing = this.#succeeds("startMixer", () => {})
    if (this.#isMixing) this.emit("mixerStarted")
    return this.#isMixing
  }

  /** Voices wait where they are until the next start. */
  stop(): boolean {
    if (!this.#isMixing) return this.#succeeds("stop", () => {})
    this.#output.close()
    this.#isMixing = false
    this.emit("stopped")
    return true
  }

  isStarted(): boolean {
    return this.#output.isOpen
  }

  isMixerStarted(): boolean {
    return this.#isMixing
  }

  /** The next frames, with their channels in turn. Nothing is clipped. */
  mixFrames(frameCount: number, channels = 2): Float32Array | null {
    return this.#attempt("mixFrames", () => {
      if (!this.#isMixing || this.isStarted())
        throw new AudioFailure("wrong_state", "mixFrames() needs startMixer(), and no device that plays.")
      checkWhole(channels, "channels", 1, MAX_CHANNELS)
      const stereo = mix(this.#state, checkWhole(frameCount, "frameCount", 0, MAX_FRAMES))
      this.#meter.record(stereo)
      return toChannelCount(stereo, channels)
    })
  }

  getStats(): AudioStats {
    const { framesMixed, lastPeak, lastRms } = this.#meter
    const { sounds, voices } = this.#state
    return {
      soundsLoaded: sounds.size,
      voicesActive: voices.size,
      framesMixed,
      lockMisses: this.#output.underruns,
      lastPeak,
      lastRms,
    }
  }

  /** Keeps the latest frames, for meters and spectra. */
  enableTap(capacityFrames = 8192): boolean {
    return this.#succeeds("enableTap", () =>
      this.#meter.setTap(checkWhole(capacityFrames, "capacityFrames", 1, MAX_FRAMES)),
    )
  }

  disableTap(): boolean {
    return this.#succeeds("disableTap", () => this.#meter.setTap(undefined))
  }

  /** Copies the latest frames, the oldest first, and leaves them there. Past `framesRead`, `frames` is silent. */
  readTapFrames(frameCount: number, channels = 2): { frames: Float32Array; framesRead: number } | null {
    return this.#attempt("readTapFrames", () => {
      const latest = this.#meter.latest(checkWhole(frameCount, "frameCount", 0, MAX_FRAMES))
      if (!latest) throw new AudioFailure("wrong_state", "The tap is off. Call enableTap() first.")
      const frames = new Float32Array(frameCount * checkWhole(channels, "channels", 1, MAX_CHANNELS))
      frames.set(toChannelCount(latest, channels))
      return { frames, framesRead: latest.length / 2 }
    })
  }

  /** Stops, and frees every sound. Only the first call does anything. */
  dispose(): void {
    if (this.#isDisposed) return
    this.stop()
    this.#isDisposed = true
    this.#state.voices.clear()
    this.#state.sounds.clear()
    this.#meter.setTap(undefined)
    this.emit("disposed")
  }

  #readWav(bytes: Uint8Array): Channels | undefined {
    const pcm = readWav(bytes)
    return pcm && resample(pcm, this.sampleRate)
  }

  #keep(channels: Channels): AudioSound {
    const sound = ++this.#lastId
    this.#output.change({ type: "load", sound, channels })
    return sound
  }

  #known(table: "sounds" | "voices" | "groupVolumes", id: number): number {
    if (this.#state[table].has(id)) return id
    throw new AudioFailure(
      "invalid",
      `There is no ${{ sounds: "sound", voices: "voice", groupVolumes: "group" }[table]} ${id}.`,
    )
  }

  #change(action: string, describe: () => MixerChange): boolean {
    return this.#succeeds(action, () => this.#output.change(describe()))
  }

  #succeeds(action: string, work: () => void): boolean {
    return this.#attempt(action, work) !== null
  }

  #attempt<Result>(action: string, work: () => Result): Result | null {
    try {
      if (this.#isDisposed) throw new AudioFailure("wrong_state", "This Audio has been disposed.")
      return work()
    } catch (error) {
      return this.#report(action, toFailure(error, "invalid"))
    }
  }

  #report(action: string, failure: AudioFailure): null {
    this.#tell(() => this.emit("error", failure, { action, status: failure.status }))
    return null
  }

  #tell(emit: () => void): void {
    if (this.#deferred) this.#deferred.push(emit)
    else emit()
  }
}

/** The same as `Audio.create(options)`. */
export function setupAudio(options?: AudioOptions): Audio {
  return Audio.create(options)
}
