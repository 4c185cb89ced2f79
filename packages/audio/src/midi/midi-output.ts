import { checkWhole } from "../sound/audio-failure.js"

export interface NoteOptions {
  /** From 1 to 16. Defaults to 1. */
  readonly channel?: number | undefined
  readonly velocity?: number | undefined
}

/** @internal */
export interface OutputLine {
  /** Sends what `encode` gives. Returns false, and emits an error, if that throws or the port is closed. */
  send(action: string, encode: () => readonly number[]): boolean
  close(): void
}

const NOTE_OFF = 0x80
const NOTE_ON = 0x90
const CONTROL_CHANGE = 0xb0

/** A port that messages are sent to. A method that fails gives false, and its `Midi` emits `error`. */
export class MidiOutput {
  readonly #line: OutputLine
  /** The notes that sound, as channel times 128 plus note. */
  readonly #held = new Set<number>()

  /** @internal */
  constructor(line: OutputLine) {
    this.#line = line
  }

  noteOn(note: number, { channel = 1, velocity = 100 }: NoteOptions = {}): boolean {
    const isSent = this.#sendTo(channel, "noteOn", NOTE_ON, { note, velocity })
    if (isSent) this.#held.add(channel * 128 + note)
    return isSent
  }

  noteOff(note: number, { channel = 1, velocity = 0 }: NoteOptions = {}): boolean {
    this.#held.delete(channel * 128 + note)
    return this.#sendTo(channel, "noteOff", NOTE_OFF, { note, velocity })
  }

  controlChange(controller: number, value: number, { channel = 1 }: Pick<NoteOptions, "channel"> = {}): boolean {
    return this.#sendTo(channel, "controlChange", CONTROL_CHANGE, { controller, value })
  }

  /** Any one message. */
  send(bytes: Iterable<number>): boolean {
    return this.#line.send("send", () => Array.from(bytes, (byte) => checkWhole(byte, "A byte", 0, 255)))
  }

  /** Ends the notes that still sound, which would otherwise hang. */
  close(): void {
    for (const held of this.#held) this.noteOff(held % 128, { channel: Math.floor(held / 128) })
    this.#line.close()
  }

  #sendTo(channel: number, action: string, status: number, data: Record<string, number>): boolean {
    return this.#line.send(action, () => [
      status + checkWhole(channel, "channel", 1, 16) - 1,
      ...Object.entries(data).map(([name, value]) => checkWhole(value, name, 0, 127)),
    ])
  }
}
