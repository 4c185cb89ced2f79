import { Emitter } from "@quoin/core"
import { type AudioErrorContext, AudioFailure, type AudioStatus, toFailure } from "../sound/audio-failure.js"
import { type MidiBackend, type MidiConnection, type MidiPorts, SYSTEM_BACKEND } from "./midi-backend.js"
import { MidiOutput } from "./midi-output.js"
import { type MidiEvent, MidiParser } from "./midi-parser.js"

/** MIDI ports, by name. What fails, at once or later, is emitted as `error`. An open port keeps the process alive. */
export class Midi extends Emitter<{ error: [error: Error, context: AudioErrorContext] }> {
  readonly #backend: MidiBackend
  /** What closes each open port. */
  readonly #open = new Map<MidiConnection, () => void>()

  constructor({ backend = SYSTEM_BACKEND }: { readonly backend?: MidiBackend | undefined } = {}) {
    super()
    this.#backend = backend
  }

  async listPorts(): Promise<MidiPorts | null> {
    try {
      return await this.#backend.list()
    } catch (error) {
      this.#report("listPorts", error, "no_device")
      return null
    }
  }

  /** Calls back with each message of an input. Returns what stops that. */
  watch(name: string, listener: (event: MidiEvent) => void): () => void {
    const parser = new MidiParser()
    const connection = this.#connect("input", name, (bytes) => {
      for (const event of parser.push(bytes)) listener(event)
    })
    return () => this.#close(connection)
  }

  openOutput(name: string): MidiOutput {
    const connection = this.#connect("output", name, () => {})
    const send = (action: string, encode: () => readonly number[]): boolean => {
      try {
        if (!connection || !this.#open.has(connection))
          throw new AudioFailure("wrong_state", `The MIDI output ${JSON.stringify(name)} is closed.`)
        connection.send(Uint8Array.from(encode()))
        return true
      } catch (error) {
        this.#report(action, error, "device_lost")
        return false
      }
    }
    const output = new MidiOutput({ send, close: () => this.#close(connection) })
    if (connection && this.#open.has(connection)) this.#open.set(connection, () => output.close())
    return output
  }

  /** Closes every port. */
  dispose(): void {
    for (const close of [...this.#open.values()]) close()
  }

  #connect(direction: "input" | "output", name: string, data: (bytes: Uint8Array) => void): MidiConnection | undefined {
    let connection: MidiConnection | undefined
    const lost = (error: unknown): void => {
      this.#close(connection)
      this.#report("port", error, connection ? "device_lost" : "no_device")
    }
    try {
      connection = this.#backend.open({ direction, name }, { data, lost })
      this.#open.set(connection, () => this.#close(connection))
    } catch (error) {
      lost(error)
    }
    return connection
  }

  #close(connection: MidiConnection | undefined): void {
    if (connection && this.#open.delete(connection)) connection.close()
  }

  #report(action: string, error: unknown, status: AudioStatus): void {
    const failure = toFailure(error, status)
    this.emit("error", failure, { action, status: failure.status })
  }
}
