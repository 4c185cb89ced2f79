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
