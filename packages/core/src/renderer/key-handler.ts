import { Emitter } from "../emitter.js"
import type { CancelableEvent } from "../input/cancelable-event.js"
import type { KeyEvent } from "../input/key-event.js"
import type { PasteEvent } from "../input/paste-event.js"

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
