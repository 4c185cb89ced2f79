import type { Audio, AudioSound, AudioVoice, PlayOptions } from "quoin/audio"
import { useState } from "react"
import { loadSound } from "./sounds.js"

export interface Sampler {
  play(id: string, options?: PlayOptions): Promise<void>
  stop(): void
}

/** Plays the library's sounds, one at a time, and loads each once. */
export function useSampler(audio: Audio): Sampler {
  const [sampler] = useState((): Sampler => {
    const sounds = new Map<string, AudioSound>()
    let voice: AudioVoice | null = null
    let turn = 0
    const stop = (): void => {
      if (voice !== null) audio.stopVoice(voice)
      voice = null
      turn++
    }
    const play = async (id: string, options?: PlayOptions): Promise<void> => {
      stop()
      const own = turn
      const sound = sounds.get(id) ?? (await loadSound(audio, id))
      if (sound === null) return
      sounds.set(id, sound)
      // Something else may have been played, or Stop pressed, while the file was read.
      if (own === turn) voice = audio.play(sound, options)
    }
    return { play, stop }
  })
  return sampler
}
