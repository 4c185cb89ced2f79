import type { Cancel } from "../base/clock.js"
import type { KeyEvent } from "../input/key-event.js"
import { ANY_TEXT } from "../scene/tree/command-table.js"
import { type ActiveLayers, type BindingMatch, compareMatches, runCommand } from "./active-layers.js"
import type { KeymapHost } from "./layer.js"
import { formatChord } from "./parse-key.js"

/** The keys of a sequence so far. */
export interface Sequence {
  readonly active: ActiveLayers
  readonly chords: readonly string[]
  readonly events: readonly KeyEvent[]
  /** It began with a key that the focused editor would have typed. */
  readonly typed: boolean
}

interface PendingSequence extends Sequence {
  /** The last binding for just these keys that has passed them on. */
  readonly passed: BindingMatch | undefined
}

/** Characters that follow each other within this time make one text for type-ahead. */
const TYPE_AHEAD_MS = 700

/** Turns keys into commands and typed text, and holds a sequence until it is complete. */
export class Dispatcher {
  timeoutMs = 1000
  readonly #host: KeymapHost
  readonly #activeLayers: () => ActiveLayers
  readonly #onChange: () => void
  #pending: PendingSequence | undefined
  #cancelTimer: Cancel | undefined
  #typedAhead: { readonly text: string; readonly time: number } | undefined

  constructor(host: KeymapHost, active: () => ActiveLayers, onChange: () => void) {
    this.#host = host
    this.#activeLayers = active
    this.#onChange = onChange
  }

  get pending(): Sequence | undefined {
    return this.#pending
  }

  /** Returns whether the key was taken. */
  handle(key: KeyEvent): boolean {
    const readings = readingsOf(key)
    const pending = this.#pending
    const last = this.#typedAhead
    const typedAhead = last && this.#host.clock.now() - last.time <= TYPE_AHEAD_MS ? last : undefined
    this.#typedAhead = undefined
    if (pending) {
      this.#setPending(undefined)
      if (readings.some((chord) => this.#advance(pending, chord, key))) return true
      if (readings[0] === "escape" && !pending.typed) return true
      // The key is no part of the sequence, so it does what it does alone, after the effects of those before it.
      this.#host.run(() => this.#conclude(pending))
    }
    const active = this.#activeLayers()
    const editor = key.text === "" ? undefined : active.editor
    const start = { active, chords: [], events: [], typed: editor !== undefined }
    if (editor) return this.#advance(start, readings[0]!, key) || editor.takeText(key)
    if (typedAhead && this.#typeAhead(active, typedAhead.text, key)) return true
    return readings.some((chord) => this.#advance(start, chord, key)) || this.#typeAhead(active, "", key)
  }

  /** Stops waiting, as the timeout does: the keys so far do what they do on their own. */
  finish(): void {
    const pending = this.#pending
    this.#setPending(undefined)
    if (pending) this.#conclude(pending)
  }

  /** Stops waiting and runs nothing. Text that was held back is typed. */
  cancel(): void {
    const pending = this.#pending
    this.#setPending(undefined)
    if (pending) typeHeldKeys(pending)
  }

  /** Stops the timeout, unless the keys so far have a meaning of their own that waits for it. */
  hold(): void {
    const pending = this.#pending
    if (!pending || pending.typed) return
    if (!pending.active.findBinding("complete", pending.chords.join(" "), false, pending.passed)) this.#cancelTimer?.()
  }

  /** Returns whether the chord ran a command or began a longer sequence. */
  #advance({ active, chords, events, typed }: Sequence, chord: string, key: KeyEvent): boolean {
    const sequence = chords.length > 0 ? `${chords.join(" ")} ${chord}` : chord
    const longer = active.findBinding("begun", sequence, typed)
    let passed: BindingMatch | undefined
    for (;;) {
      const match = active.findBinding("complete", sequence, typed, passed)
      if (!match || (longer && waitsFor(match, longer))) break
      if (runCommand(active.commandOf(match)!, key)) return true
      passed = match
    }
    if (longer) this.#setPending({ active, chords: [...chords, chord], events: [...events, key], typed, passed })
    return longer !== undefined
  }

  /** Offers a character, after those before it, to the best command that is bound to any text. */
  #typeAhead(active: ActiveLayers, before: string, key: KeyEvent): boolean {
    const match = key.text === "" ? undefined : active.findBinding("complete", ANY_TEXT, false)
    const text = before + key.text
    if (!match || !runCommand(active.commandOf(match)!, key, text)) return false
    this.#typedAhead = { text, time: this.#host.clock.now() }
    return true
  }

  #conclude(pending: PendingSequence): void {
    const { active, chords, events, typed } = pending
    for (let match = pending.passed; ; ) {
      match = active.findBinding("complete", chords.join(" "), typed, match)
      if (!match) break
      if (runCommand(active.commandOf(match)!, events.at(-1))) return
    }
    typeHeldKeys(pending)
  }

  #setPending(pending: PendingSequence | undefined): void {
    if (pending === this.#pending) return
    const host = this.#host
    this.#pending = pending
    this.#cancelTimer?.()
    this.#cancelTimer =
      pending && Number.isFinite(this.timeoutMs)
        ? host.clock.schedule(() => host.run(() => this.finish()), this.timeoutMs)
        : undefined
    this.#onChange()
  }
}

/** Whether `g` has to wait and see if `g g` follows. It need not if its layer ranks higher. */
export function waitsFor(match: BindingMatch, longer: BindingMatch): boolean {
  const sameLayer = match.item.layer === longer.item.layer && match.place === longer.place
  return sameLayer || compareMatches(longer, match) > 0
}

function typeHeldKeys({ active: { editor }, events, typed }: Sequence): void {
  if (typed && !editor?.isDestroyed) for (const event of events) editor?.takeText(event)
}

/**
 * Control bytes that more than one key sends, with the keys that Ctrl is held with. Tab, Enter and Escape are left
 * out on purpose: a binding for Ctrl+M must not run on Enter.
 */
const SHARED_BYTES: ReadonlyMap<number, readonly string[]> = new Map([
  [0x00, ["@"]],
  [0x08, ["h"]],
  [0x1f, ["/", "-"]],
])
const LAST_ASCII = 0x7f

/** The chords that a key event may stand for, the likeliest first. */
function readingsOf(key: KeyEvent): string[] {
  const { name, text, sequence, baseName } = key
  // Where the terminal names the unshifted key, the symbol that it types is what bindings go by.
  const isShiftedSymbol = key.shift && text > " " && text.toLowerCase() !== name
  const readings = [formatChord(isShiftedSymbol ? { name: text } : key)]
  // On a Latin layout the letter counts and not its place, or else Ctrl+A on AZERTY would also be Ctrl+Q.
  if (baseName && name.charCodeAt(0) > LAST_ASCII) readings.push(formatChord({ ...key, name: baseName }))
  const twins = SHARED_BYTES.get(sequence.charCodeAt(sequence.length - 1))
  if (twins) for (const twin of twins) readings.push(formatChord({ name: twin, ctrl: true, meta: key.meta }))
  return readings
}
