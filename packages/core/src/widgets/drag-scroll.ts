import type { MouseEvent } from "../scene/mouse-event.js"
import type { Renderable } from "../scene/renderable.js"
import type { ScrollAmount } from "./scroll-commands.js"

interface View {
  readonly viewport: Renderable
  scrollBy(distance: ScrollAmount): boolean
}

/** Has the content of a view follow the pointer that holds it. */
export class DragScroll {
  readonly #view: View
  #held: MouseEvent | undefined

  constructor(view: View) {
    this.#view = view
  }

  follow(event: MouseEvent): void {
    const held = this.#held
    if (event.type === "down") {
      this.#held = event.button === 0 && this.#view.viewport.contains(event.target) ? event : undefined
    } else if (event.type === "drag" && held?.target === event.target) {
      this.#held = event
      this.#view.scrollBy({ x: held.x - event.x, y: held.y - event.y })
      event.preventDefault()
    }
  }
}
