import { Emitter } from "@quoin/core"
import { firstTabStopWithin, type InputEvent, nodeOf, type RendererParts } from "@quoin/core/internal"
import type { FocusRing } from "./focus-ring.js"
import { type Keystroke, readKey, readText } from "./key.js"

/** Carries input to Ink's hooks, which see every key, and then to whatever of Quoin's own is in the tree. */
export class KeyDispatcher extends Emitter<{ input: Keystroke; paste: [text: string] }> {
  readonly #parts: RendererParts
  readonly #focus: FocusRing
  readonly #interrupt: (() => void) | undefined

  /** Without `interrupt`, Ctrl+C is a key like any other. */
  constructor(parts: RendererParts, focus: FocusRing, interrupt: (() => void) | undefined) {
    super()
    this.#parts = parts
    this.#focus = focus
    this.#interrupt = interrupt
  }

  get isWantedByQuoin(): boolean {
    return this.#parts.awaitsKeys() || firstTabStopWithin(nodeOf(this.#parts.scene.root)) !== undefined
  }

  dispatch(events: readonly InputEvent[]): void {
    const { runInput } = this.#parts
    // The outer call makes one frame of the whole chunk; the inner ones flush the state between its keys.
    runInput(() => {
      for (const group of groupEvents(events)) runInput(() => this.#deliver(group))
    })
  }

  #deliver(group: readonly InputEvent[]): void {
    const [first] = group
    const isShared = this.isWantedByQuoin || first?.type === "dropped"
    if (first?.type === "paste") {
      if (!this.emit("paste", first.verbatim) && first.verbatim) this.emit("input", ...readText(first.verbatim))
    } else if (first?.type === "key") {
      const typed = group.map((event) => (event.type === "key" ? event.sequence : "")).join("")
      const [input, key] = group.length > 1 ? readText(typed) : readKey(first)
      if (this.#interrupt && key.ctrl && input === "c") {
        this.#interrupt()
        return
      }
      if (key.eventType !== "release" && this.#focus.isEnabled) {
        if (key.escape) this.#focus.blur()
        // Otherwise the keymap gets to Tab, unless the focused element has a use for it.
        if (key.tab && !isShared) this.#focus.step(key.shift ? -1 : 1)
      }
      this.emit("input", input, key)
    }
    if (isShared) this.#parts.routeInput(group)
  }
}

/** Ctrl+C, Backspace and whatever begins with an escape are keys of their own, wherever they stand. */
const STANDS_ALONE = /^[\x03\x08\x1b\x7f]/

const isTyped = (event: InputEvent | undefined): boolean => event?.type === "key" && !STANDS_ALONE.test(event.sequence)

/** Ink hands the characters that came together to a handler in one call. Any other event is a group by itself. */
function groupEvents(events: readonly InputEvent[]): InputEvent[][] {
  const groups: InputEvent[][] = []
  for (const event of events) {
    const last = groups.at(-1)
    if (last && isTyped(event) && isTyped(last[0])) last.push(event)
    else groups.push([event])
  }
  return groups
}
