import { useEffect, useEffectEvent, useState } from "react"
import { Audio, type AudioOptions } from "./audio.js"
import type { AudioErrorContext } from "./sound/audio-failure.js"

export interface UseAudioOptions extends AudioOptions {
  readonly onError?: ((error: Error, context: AudioErrorContext) => void) | undefined
}

/** An engine that is disposed with its component. It is null until that has mounted, and is made anew for another rate. */
export function useAudio({ onError, ...options }: UseAudioOptions = {}): Audio | null {
  const [audio, setAudio] = useState<Audio | null>(null)
  const create = useEffectEvent(() => Audio.create(options))
  const report = useEffectEvent((error: Error, context: AudioErrorContext) => onError?.(error, context))
  // biome-ignore lint/correctness/useExhaustiveDependencies: these two are what an engine cannot change.
  useEffect(() => {
    const created = create().on("error", report)
    setAudio(created)
    return () => created.off("error", report).dispose()
  }, [options.sampleRate, options.playbackChannels])
  return audio
}
