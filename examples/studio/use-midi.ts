import { Midi, type MidiBackend, type MidiEvent } from "quoin/audio"
import { useEffect, useEffectEvent, useState } from "react"

export interface MidiInputs {
  readonly inputs: readonly string[]
  /** The one that is watched. */
  readonly input: string | undefined
  readonly problem: string | undefined
}

/** Watches the input of this name, or else the first. */
export function useMidi(
  backend: MidiBackend | undefined,
  wanted: string | undefined,
  onEvent: (event: MidiEvent) => void,
): MidiInputs {
  const [inputs, setInputs] = useState<readonly string[]>([])
  const [problem, setProblem] = useState<string>()
  const input = inputs.find((name) => name === wanted) ?? inputs[0]
  const hear = useEffectEvent(onEvent)

  useEffect(() => {
    const midi = new Midi({ backend }).on("error", (error) => setProblem(error.message))
    setProblem(undefined)
    if (input === undefined) void midi.listPorts().then((ports) => setInputs(ports?.inputs ?? []))
    else midi.watch(input, hear)
    return () => midi.dispose()
  }, [backend, input])

  return { inputs, input, problem }
}
