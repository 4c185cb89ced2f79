export {
  Audio,
  type AudioGroup,
  type AudioOptions,
  type AudioSound,
  type AudioStats,
  type AudioVoice,
  type PlayOptions,
  setupAudio,
} from "./audio.js"
export { Midi } from "./midi/midi.js"
export type { MidiBackend, MidiPorts } from "./midi/midi-backend.js"
export type { MidiOutput } from "./midi/midi-output.js"
export type { MidiEvent } from "./midi/midi-parser.js"
export type { PlaybackDevice } from "./output.js"
export type { AudioErrorContext, AudioStatus } from "./sound/audio-failure.js"
export type { StartOptions } from "./start-options.js"
export { useAudio } from "./use-audio.js"
