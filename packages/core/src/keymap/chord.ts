export interface Chord {
  readonly name: string
  readonly ctrl?: boolean | undefined
  readonly meta?: boolean | undefined
  readonly shift?: boolean | undefined
  readonly super?: boolean | undefined
}

/** The one spelling of a key with its modifiers, such as `ctrl+shift+left`. */
export function formatChord(chord: Chord): string {
  return `${chord.ctrl ? "ctrl+" : ""}${chord.meta ? "meta+" : ""}${chord.shift ? "shift+" : ""}${chord.super ? "super+" : ""}${chord.name}`
}
