/** An event that a handler can keep from later handlers, or from its built-in effect. */
export class CancelableEvent {
  #defaultPrevented = false
  #propagationStopped = false

  get defaultPrevented(): boolean {
    return this.#defaultPrevented
  }

  get propagationStopped(): boolean {
    return this.#propagationStopped
  }

  /** Skips what would have happened by default, such as typing into the focused input. */
  preventDefault(): void {
    this.#defaultPrevented = true
  }

  /** Keeps the event from the handlers that come later. */
  stopPropagation(): void {
    this.#propagationStopped = true
  }
}
