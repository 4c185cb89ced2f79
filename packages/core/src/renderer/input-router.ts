import { Emitter } from "../base/emitter.js"
import { currentOwner, type ErrorOwner, runCallback } from "../base/error-sink.js"
import type { CancelableEvent } from "../input/cancelable-event.js"
import type { InputEvent, MouseReport } from "../input/input-event.js"
import type { KeyEvent, PasteEvent } from "../input/key-event.js"
import type { Keymap } from "../keymap/keymap.js"
import type { Scene } from "../scene/scene.js"
import type { Renderable } from "../scene/tree/renderable.js"
import { isEnter, isTyped, type TypedKey } from "../terminal/io/type-ahead.js"
import { EditorRenderable } from "../widgets/editor/editor.js"

/** Takes what the terminal sent for one event. Returning true consumes it. */
export type InputHandler = (sequence: string) => boolean
/** Runs around the handling of one input event, and must call `dispatch` once. */
export type InputWrapper = (dispatch: () => void) => void

interface OwnedHandler {
  readonly handler: InputHandler
  /** The plugin that has added it. */
  readonly owner: ErrorOwner | undefined
}

export interface InputTargets {
  readonly scene: Scene
  handleMouse(report: MouseReport): void
  readonly keymap: Keymap
  windowFocus(focused: boolean): void
  dropped(reason: string): void
  /** Whether to go on with the rest of a chunk. */
  isOpen(): boolean
}

/** Sees each key before all else, with the chunk that it came in. Returning true keeps it from everyone. */
export type KeyFilter = (key: TypedKey, chunk: object) => boolean

/** Holds keys back, and lets them in later. */
export interface KeyGate {
  /** See {@link InputRouter.isTyping}. */
  readonly isTyping: boolean
  addFilter(filter: KeyFilter): () => void
  route(keys: readonly TypedKey[]): void
}

/** Nobody types so many keys between two reads, so they are text that was pasted without markers. */
const MIN_PASTED_KEYS = 64

/** What a key would put into a text. */
function textOf(event: InputEvent | undefined): string | undefined {
  return event?.type === "key" && (event.text !== "" || isEnter(event)) ? event.sequence : undefined
}

const isCommand = (event: InputEvent): boolean => event.type === "key" && (event.ctrl || event.meta || isEnter(event))

const isKey = (event: InputEvent | undefined, sequence: string): boolean =>
  event?.type === "key" && event.sequence === sequence

/** Carries each input event to whoever it is for. */
export class InputRouter {
  readonly keyInput = new KeyHandler()
  /** Whether the last thing that the user did was to write in an editor. It is false while an event is handled. */
  isTyping = false
  #firstHandlers: readonly OwnedHandler[] = []
  #lastHandlers: readonly OwnedHandler[] = []
  #filters: readonly KeyFilter[] = []
  #wrappers: readonly InputWrapper[] = []
  readonly #targets: InputTargets

  constructor(targets: InputTargets) {
    this.#targets = targets
  }

  addHandler(handler: InputHandler, place: "first" | "last"): void {
    const added = { handler, owner: currentOwner() }
    if (added.owner?.signal.aborted) return
    if (place === "first") this.#firstHandlers = [added, ...this.#firstHandlers]
    else this.#lastHandlers = [...this.#lastHandlers, added]
  }

  removeHandler(handler: InputHandler): void {
    this.#keepHandlers((other) => other.handler !== handler)
  }

  /** Removes the handlers and listeners of plugins that have left. */
  removeAbandoned(): void {
    this.#keepHandlers(({ owner }) => !owner?.signal.aborted)
    this.keyInput.removeAbandoned()
  }

  /** Returns the undo. */
  addWrapper(wrapper: InputWrapper): () => void {
    const owner = currentOwner()
    const added = owner ? guardWrapper(wrapper, owner) : wrapper
    const undo = (): void => {
      this.#wrappers = this.#wrappers.filter((other) => other !== added)
      owner?.signal.removeEventListener("abort", undo)
    }
    if (!owner?.signal.aborted) this.#wrappers = [...this.#wrappers, added]
    owner?.signal.addEventListener("abort", undo)
    return undo
  }

  /** Returns the undo. */
  addFilter(filter: KeyFilter): () => void {
    this.#filters = [...this.#filters, filter]
    return () => {
      this.#filters = this.#filters.filter((other) => other !== filter)
    }
  }

  route(chunk: readonly InputEvent[]): void {
    // No key sends CR LF: it is one line break, in text that was pasted without markers.
    const events = chunk.filter((event, index) => !(isKey(event, "\r") && isKey(chunk[index + 1], "\n")))
    const inserted = new Set<string | undefined>()
    let index = 0
    let hasTyped = false
    const routeNext = (): void => {
      const event = events[index++]!
      if (isTyped(event) && this.#filters.some((filter) => filter(event, chunk))) return
      const { current } = this.#targets.scene.focus
      const editCount = current instanceof EditorRenderable ? current.editCount : undefined
      if (isTyped(event) || (event.type === "mouse" && event.action === "down")) this.isTyping = false
      if (!offer(event, this.#firstHandlers) && !this.#dispatch(event)) offer(event, this.#lastHandlers)
      hasTyped = current instanceof EditorRenderable && current.editCount !== editCount && !isCommand(event)
    }
    const isKnown = (): boolean => inserted.has(textOf(events[index]))
    const insertsNext = (editor: EditorRenderable): boolean => {
      const text = textOf(events[index])
      const { editCount } = editor
      routeNext()
      const hasInserted = text !== undefined && editor.editCount !== editCount && editor.focused
      if (hasInserted) inserted.add(text)
      return hasInserted
    }
    // An editor reports a run of pasted text as one edit. A key joins a run once it has been seen to insert text.
    const insertRun = (editor: EditorRenderable): void => {
      while (insertsNext(editor) && isKnown());
    }
    let editor: Renderable | null = null
    while (index < events.length && this.#targets.isOpen()) {
      const { current } = this.#targets.scene.focus
      if (current !== editor) inserted.clear()
      editor = current
      if (!(current instanceof EditorRenderable) || events.length < MIN_PASTED_KEYS) this.wrap(routeNext)
      else if (isKnown()) this.wrap(() => current.asOneEdit(() => insertRun(current)))
      else this.wrap(() => void insertsNext(current))
      this.isTyping ||= hasTyped
      hasTyped = false
    }
    this.#targets.keymap.flush()
  }

  /** Runs something that the user caused inside the wrappers. */
  wrap(dispatch: () => void, depth = 0): void {
    const wrapper = this.#wrappers[depth]
    if (wrapper) wrapper(() => this.wrap(dispatch, depth + 1))
    else dispatch()
  }

  #keepHandlers(stays: (handler: OwnedHandler) => boolean): void {
    this.#firstHandlers = this.#firstHandlers.filter(stays)
    this.#lastHandlers = this.#lastHandlers.filter(stays)
  }

  /** Returns whether the event was used up. */
  #dispatch(event: InputEvent): boolean {
    const targets = this.#targets
    switch (event.type) {
      case "key":
        return event.eventType !== "release" && (this.#intercepted(event) || targets.keymap.handleKey(event))
      case "paste":
        return this.#intercepted(event) || targets.keymap.handlePaste(event)
      case "mouse":
        targets.handleMouse(event)
        return true
      case "focus":
        targets.windowFocus(event.focused)
        return true
      case "dropped":
        targets.dropped(event.reason)
        return true
      default:
        return false
    }
  }

  /** Shows an event to the app's listeners, the global ones first. Returns whether they have stopped it. */
  #intercepted(event: KeyEvent | PasteEvent): boolean {
    const { focus } = this.#targets.scene
    focus.settle()
    const before = focus.current
    if (event.type === "key") this.keyInput.emit("keypress", event)
    else this.keyInput.emit("paste", event)
    if (event.defaultPrevented || event.propagationStopped) return true
    for (const renderable of before?.sceneNode.eventPath ?? []) {
      if (event.type === "key") renderable.onKeyDown?.(event)
      else renderable.onPaste?.(event)
      if (event.propagationStopped) break
    }
    // A key that has moved the focus has done its work, and must not also act on the element that now has it.
    return event.defaultPrevented || focus.current !== before || !this.#targets.isOpen()
  }
}

/** The input is handled once, and as the app's, whatever a plugin's wrapper does. */
function guardWrapper(wrapper: InputWrapper, owner: ErrorOwner): InputWrapper {
  return (dispatch) => {
    let isHandled = false
    const handle = (): void => {
      if (isHandled) return
      isHandled = true
      runCallback(undefined, "event", dispatch)
    }
    runCallback(owner, "event", () => wrapper(handle))
    handle()
  }
}

function offer(event: InputEvent, handlers: readonly OwnedHandler[]): boolean {
  if (handlers.length === 0 || !("sequence" in event)) return false
  return handlers.some(({ handler, owner }) => runCallback(owner, "event", () => handler(event.sequence)))
}

interface KeyHandlerEvents {
  keypress: [key: KeyEvent]
  paste: [event: PasteEvent]
}

/**
 * Sees every key and paste before the focused element does. `preventDefault()` keeps it from that element, and
 * `stopPropagation()` from later listeners too.
 */
export class KeyHandler extends Emitter<KeyHandlerEvents> {
  /** @internal */
  protected override stopsAfter(event: unknown): boolean {
    return (event as CancelableEvent).propagationStopped
  }
}
