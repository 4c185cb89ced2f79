import type { Channels } from "../sound/pcm.js"

interface Voice {
  readonly sound: number
  readonly volume: number
  readonly pan: number
  readonly loop: boolean
  group: number
  /** The next frame of its sound. */
  position: number
}

/** All that decides what a mixer gives next. It is plain data, so that another process can take it over. */
export interface MixerState {
  readonly sounds: Map<number, Channels>
  readonly voices: Map<number, Voice>
  readonly groupVolumes: Map<number, number>
  masterVolume: number
}

export type MixerChange =
  | { readonly type: "load"; readonly sound: number; readonly channels: Channels }
  | { readonly type: "unload"; readonly sound: number }
  | { readonly type: "play"; readonly id: number; readonly voice: Voice }
  | { readonly type: "stop"; readonly id: number }
  | { readonly type: "regroup"; readonly id: number; readonly group: number }
  | { readonly type: "group-volume"; readonly group: number; readonly volume: number }
  | { readonly type: "master-volume"; readonly volume: number }

export function createMixerState(): MixerState {
  return { sounds: new Map(), voices: new Map(), groupVolumes: new Map([[0, 1]]), masterVolume: 1 }
}

export function applyChange(state: MixerState, change: MixerChange): void {
  const { sounds, voices } = state
  switch (change.type) {
    case "load":
      sounds.set(change.sound, change.channels)
      break
    case "unload":
      sounds.delete(change.sound)
      for (const [id, { sound }] of voices) if (sound === change.sound) voices.delete(id)
      break
    case "play":
      voices.set(change.id, { ...change.voice })
      break
    case "stop":
      voices.delete(change.id)
      break
    case "regroup": {
      const voice = voices.get(change.id)
      if (voice) voice.group = change.group
      break
    }
    case "group-volume":
      state.groupVolumes.set(change.group, change.volume)
      break
    case "master-volume":
      state.masterVolume = change.volume
  }
}

/** The next frames of all voices together, left and right in turn. Voices that end are dropped. */
export function mix(state: MixerState, frameCount: number): Float32Array {
  const output = new Float32Array(frameCount * 2)
  for (const [id, voice] of state.voices) {
    const [left, right = left] = state.sounds.get(voice.sound) as [Float32Array, Float32Array?]
    const gain = voice.volume * state.groupVolumes.get(voice.group)! * state.masterVolume
    // Panning turns the far side down, and leaves the near side as it is.
    const leftGain = gain * Math.min(1, 1 - voice.pan)
    const rightGain = gain * Math.min(1, 1 + voice.pan)
    for (let frame = 0; frame < frameCount && voice.position < left.length; ) {
      const end = Math.min(frameCount, frame + left.length - voice.position)
      let at = voice.position
      for (; frame < end; frame++, at++) {
        output[2 * frame]! += left[at]! * leftGain
        output[2 * frame + 1]! += right[at]! * rightGain
      }
      voice.position = voice.loop && at === left.length ? 0 : at
    }
    if (voice.position >= left.length) state.voices.delete(id)
  }
  return output
}

/** Stereo frames in another number of channels: one is their mean, and any above two are silent. */
export function toChannelCount(stereo: Float32Array, count: number): Float32Array {
  if (count === 2) return stereo
  const output = new Float32Array((stereo.length / 2) * count)
  for (let frame = 0; frame < stereo.length / 2; frame++) {
    if (count === 1) output[frame] = (stereo[2 * frame]! + stereo[2 * frame + 1]!) / 2
    else output.set(stereo.subarray(2 * frame, 2 * frame + 2), frame * count)
  }
  return output
}
