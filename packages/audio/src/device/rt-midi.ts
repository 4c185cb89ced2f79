import type * as RtMidi from "@julusian/midi"
import { AudioFailure } from "../sound/audio-failure.js"
import { importPeer } from "./import-peer.js"
import type { MidiAddress, ResultOf } from "./protocol.js"

type Port = RtMidi.Input | RtMidi.Output

function create(direction: MidiAddress["direction"]): Port {
  const { Input, Output } = importPeer<typeof RtMidi>("@julusian/midi", "MIDI")
  try {
    return direction === "input" ? new Input() : new Output()
  } catch (error) {
    throw new AudioFailure("no_device", `This system has no MIDI service: ${(error as Error).message}`)
  }
}

const namesOf = (port: Port): string[] =>
  Array.from({ length: port.getPortCount() }, (_, index) => port.getPortName(index))

export function listPorts(): ResultOf<"listPorts"> {
  return { inputs: namesOf(create("input")), outputs: namesOf(create("output")) }
}

export interface OpenPort {
  send(bytes: Uint8Array): void
  /** Throws if the port has gone. */
  check(): void
}

/** Ports are found by name, as their numbers shift when a device is plugged in. */
export function connectPort({ direction, name }: MidiAddress, onData: (bytes: Uint8Array) => void): OpenPort {
  const port = create(direction)
  const index = namesOf(port).indexOf(name)
  if (index < 0) throw new AudioFailure("no_device", `There is no MIDI ${direction} named ${JSON.stringify(name)}.`)
  port.openPort(index)
  if ("ignoreTypes" in port) {
    port.on("message", (_, message) => onData(Uint8Array.from(message)))
    port.ignoreTypes(false, false, false)
  }
  return {
    send: (bytes) => void ("sendMessage" in port && port.sendMessage([...bytes])),
    check() {
      if (!namesOf(port).includes(name))
        throw new AudioFailure("device_lost", `The MIDI port ${JSON.stringify(name)} has gone.`)
    },
  }
}
