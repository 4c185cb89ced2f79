/** What is kept for one widget. */
export interface WidgetState {
  /** What the user has done to it since the last frame. */
  pending: { value?: unknown; pressed?: boolean; submitted?: boolean }
  /** For a header, a tree node or a pop-up. */
  isOpen?: boolean
  /** For a pop-up: where it was opened. */
  at?: { readonly x: number; readonly y: number }
}

/** Widgets' state by id. What a frame has not asked for is freed at its end. */
export class Memory {
  /** Whether a widget has reported something in this frame, which earlier widgets cannot have shown yet. */
  sawChange = false
  #last = new Map<string, WidgetState>()
  #now = new Map<string, WidgetState>()

  begin(): void {
    this.#last = this.#now
    this.#now = new Map()
    this.sawChange = false
  }

  end(): void {
    this.#last.clear()
  }

  stateOf(id: string): WidgetState {
    const state = this.#now.get(id) ?? this.#last.get(id) ?? { pending: {} }
    this.#now.set(id, state)
    return state
  }

  /** Each event is reported in one frame. */
  takeEvents(state: WidgetState): WidgetState["pending"] {
    const { pending } = state
    if (Object.keys(pending).length === 0) return pending
    state.pending = {}
    this.sawChange = true
    return pending
  }
}
