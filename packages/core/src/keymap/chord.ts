/** A key with the modifiers that are held. */
export interface Chord {
  readonly name: string
  readonly ctrl?: boolean | undefined
  readonly meta?: boolean | undefined
  readonly shift?: boolean | undefined
  readonly super?: boolean | undefined
}

/** The one spelling of a chord, such as `ctrl+shift+left`. Chords are equal if their spellings are. */
export function formatChord({ name, ctrl, meta, shift, super: isSuper }: Chord): string {
  // No keyboard has a line feed key: it is how Ctrl+J arrives in the legacy encoding.
  const isLinefeed = name === "linefeed"
  const modifiers = `${ctrl || isLinefeed ? "ctrl+" : ""}${meta ? "alt+" : ""}${shift ? "shift+" : ""}${isSuper ? "super+" : ""}`
  return modifiers + (isLinefeed ? "j" : name === "return" ? "enter" : name)
}
