import type { Audio, PlaybackDevice } from "quoin/audio"
import { useEffect, useState } from "react"

const SILENT_MIX_MS = 50

export interface Output {
  readonly devices: readonly PlaybackDevice[]
  /** False while no device is open. The sound is then mixed for the meters alone. */
  readonly isHeard: boolean
}

/** Keeps the engine playing on the device of this name, or on the default one. */
export function useOutput(audio: Audio, device: string | undefined, periodSizeInFrames: number): Output {
  const [output, setOutput] = useState<Output>({ devices: [], isHeard: true })

  useEffect(() => {
    const devices = audio.listPlaybackDevices() ?? []
    const chosen = devices.find(({ name }) => name === device)
    if (chosen) audio.selectPlaybackDevice(chosen.index)
    else audio.clearPlaybackDeviceSelection()
    setOutput({ devices, isHeard: devices.length > 0 && audio.start({ periodSizeInFrames }) })
    const onLost = (): void => setOutput({ devices, isHeard: false })
    audio.on("stopped", onLost)
    return () => void audio.off("stopped", onLost).stop()
  }, [audio, device, periodSizeInFrames])

  useEffect(() => {
    if (output.isHeard) return
    const timer = setInterval(() => {
      if (audio.startMixer()) audio.mixFrames((audio.sampleRate * SILENT_MIX_MS) / 1000)
    }, SILENT_MIX_MS)
    return () => clearInterval(timer)
  }, [audio, output])

  return output
}
