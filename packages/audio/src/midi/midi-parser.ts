/** A MIDI message. Channels count from 1, and data runs from 0 to 127 unless it says otherwise. */
export type MidiEvent =
  /** A note-on of velocity 0 comes as a `noteOff`. */
  | { readonly type: "noteOn" | "noteOff"; readonly channel: number; readonly note: number; readonly velocity: number }
  | { readonly type: "notePressure"; readonly channel: number; readonly note: number; readonly pressure: number }
  | { readonly type: "controlChange"; readonly channel: number; readonly controller: number; readonly value: number }
  | { readonly type: "programChange"; readonly channel: number; readonly program: number }
  | { readonly type: "channelPressure"; readonly channel: number; readonly pressure: number }
  /** From -8192 to 8191. */
  | { readonly type: "pitchBend"; readonly channel: number; readonly value: number }
  /** Without the bytes that begin and end it. */
  | { readonly type: "systemExclusive"; readonly data: Uint8Array; readonly isCut: boolean }
  | { readonly type: "timeCode" | "songPosition" | "songSelect"; readonly value: number }
  | { readonly type: "tuneRequest" | "clock" | "start" | "continue" | "stop" | "activeSensing" | "reset" }

const SYSEX = 0xf0
const END_OF_SYSEX = 0xf7
const MAX_SYSEX_BYTES = 2 ** 20
const BEND_CENTRE = 8192

/** From 0xf8 on. These may come between the bytes of any other message. */
const REAL_TIME = ["clock", undefined, "start", "continue", "stop", undefined, "activeSensing", "reset"] as const

function dataLengthOf(status: number): number {
  if (status < SYSEX) return status >= 0xc0 && status < 0xe0 ? 1 : 2
  return status === 0xf2 ? 2 : status === 0xf1 || status === 0xf3 ? 1 : 0
}

function toEvent(status: number, [first = 0, second = 0]: readonly number[]): MidiEvent | undefined {
  const channel = (status & 0x0f) + 1
  switch (status < SYSEX ? status & 0xf0 : status) {
    case 0x80:
      return { type: "noteOff", channel, note: first, velocity: second }
    case 0x90:
      return { type: second > 0 ? "noteOn" : "noteOff", channel, note: first, velocity: second }
    case 0xa0:
      return { type: "notePressure", channel, note: first, pressure: second }
    case 0xb0:
      return { type: "controlChange", channel, controller: first, value: second }
    case 0xc0:
      return { type: "programChange", channel, program: first }
    case 0xd0:
      return { type: "channelPressure", channel, pressure: first }
    case 0xe0:
      return { type: "pitchBend", channel, value: second * 128 + first - BEND_CENTRE }
    case 0xf1:
      return { type: "timeCode", value: first }
    case 0xf2:
      return { type: "songPosition", value: second * 128 + first }
    case 0xf3:
      return { type: "songSelect", value: first }
    case 0xf6:
      return { type: "tuneRequest" }
    default:
      return undefined
  }
}

/** Turns MIDI 1.0 bytes into events, the same however they are cut. Bytes that belong to no message are skipped. */
export class MidiParser {
  /** That of a channel message runs on after it, so that the next may leave it out. */
  #status: number | undefined
  #data: number[] = []
  #hasOverflowed = false

  push(bytes: Iterable<number>): MidiEvent[] {
    const events: MidiEvent[] = []
    for (const byte of bytes) {
      if (byte > END_OF_SYSEX) {
        const type = REAL_TIME[byte - END_OF_SYSEX - 1]
        if (type) events.push({ type })
        continue
      }
      if (byte >= 0x80) {
        if (this.#status === SYSEX) {
          events.push({
            type: "systemExclusive",
            data: Uint8Array.from(this.#data),
            isCut: this.#hasOverflowed || byte !== END_OF_SYSEX,
          })
        }
        this.#status = byte
        this.#data = []
        this.#hasOverflowed = false
      } else if (this.#data.length >= MAX_SYSEX_BYTES) this.#hasOverflowed = true
      else if (this.#status !== undefined) this.#data.push(byte)

      const status = this.#status
      if (status === undefined || status === SYSEX || this.#data.length < dataLengthOf(status)) continue
      const event = toEvent(status, this.#data)
      if (event) events.push(event)
      this.#data = []
      if (status > SYSEX) this.#status = undefined
    }
    return events
  }
}
