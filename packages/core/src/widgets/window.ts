import { clamp } from "../base/clamp.js"
import type { OptimizedBuffer } from "../cells/optimized-buffer.js"
import type { CommandTable, WidgetCommand } from "../scene/tree/command-table.js"
import { boxOf, laidOutBoxOf } from "../scene/tree/element-box.js"
import type { MouseEvent } from "../scene/tree/mouse-event.js"
import { defineProps, HANDLER, type PropTable, type WithDefaults } from "../scene/tree/props.js"
import type { RenderContext } from "../scene/tree/render-context.js"
import { type BoxOptions, BoxRenderable, borderColorOf } from "./box.js"

/** A window's corner within its parent, and its size. */
export interface WindowBox {
  readonly left: number
  readonly top: number
  readonly width: number
  readonly height: number
}

interface WindowProps {
  /** Defaults to true, as does `resizable`. */
  movable?: boolean | undefined
  resizable?: boolean | undefined
  /** Gives it a close button. Removing it is up to the handler. */
  onClose?: (() => void) | undefined
  /** Called after the user has moved or resized it. */
  onBoxChange?: ((box: WindowBox) => void) | undefined
}

export interface WindowOptions extends BoxOptions, WindowProps {}

const CLOSE_BUTTON = "[x]"
/** The frame with its close button, and a row within. */
const MIN_SIZE = { width: 8, height: 3 }

const move = (title: string, key: string, x: number, y: number): WidgetCommand<WindowRenderable> => ({
  title,
  hint: "move",
  keys: [key],
  run: (window) => window.moveBy(x, y),
})
const resize = (title: string, key: string, x: number, y: number): WidgetCommand<WindowRenderable> => ({
  title,
  hint: "resize",
  keys: [key],
  run: (window) => window.resizeBy(x, y),
})

export const WINDOW_COMMANDS: CommandTable<WindowRenderable> = {
  "window.move-left": move("move left", "left", -1, 0),
  "window.move-right": move("move right", "right", 1, 0),
  "window.move-up": move("move up", "up", 0, -1),
  "window.move-down": move("move down", "down", 0, 1),
  "window.narrower": resize("narrower", "shift+left", -1, 0),
  "window.wider": resize("wider", "shift+right", 1, 0),
  "window.shorter": resize("shorter", "shift+up", 0, -1),
  "window.taller": resize("taller", "shift+down", 0, 1),
  "window.close": { title: "close the window", hint: "close", keys: ["x", "delete"], run: (window) => window.close() },
}

export interface WindowRenderable extends WithDefaults<WindowProps, "movable" | "resizable"> {}

/**
 * A box that moves by its title, resizes by its corner, and comes before its siblings when it is pressed or focused.
 * Its frame is a tab stop, where the keys do the same. It stays within its parent.
 */
export class WindowRenderable extends BoxRenderable {
  /** What a drag changes, and how far the pointer is from the corner that it holds. */
  #grip: { readonly part: "title" | "corner"; readonly x: number; readonly y: number } | undefined
  #hasButton = false

  constructor(ctx: RenderContext, options: WindowOptions = {}) {
    super(ctx, { position: "absolute", border: true, overflow: "hidden", backgroundColor: "default", ...options })
    applyProps(this, options)
  }

  /** Moves it as the user would. Returns false if it is not movable. */
  moveBy(x: number, y: number): boolean {
    const { left, top, width, height } = laidOutBoxOf(this)
    if (this.movable) this.#place({ left: left + x, top: top + y, width, height })
    return this.movable
  }

  /** Returns false if it is not resizable. */
  resizeBy(x: number, y: number): boolean {
    const { left, top, width, height } = laidOutBoxOf(this)
    const room = this.parent ?? this
    const size = {
      width: clamp(width + x, MIN_SIZE.width, room.width - left),
      height: clamp(height + y, MIN_SIZE.height, room.height - top),
    }
    if (this.resizable) this.#place({ left, top, ...size })
    return this.resizable
  }

  /** Does what the close button does. Returns false if there is none. */
  close(): boolean {
    const { onClose } = this
    onClose?.()
    return onClose !== undefined
  }

  bringToFront(): void {
    const others = this.parent?.getChildren().filter((other) => other !== this) ?? []
    const top = Math.max(...others.map((other) => other.zIndex))
    if (top >= this.zIndex) this.zIndex = top + 1
  }

  override renderSelf(buffer: OptimizedBuffer): void {
    super.renderSelf(buffer)
    const { x, y, width, height } = this
    const color = borderColorOf(this)
    if (this.onClose) buffer.drawText(CLOSE_BUTTON, x + width - CLOSE_BUTTON.length - 1, y, color)
    if (this.resizable) buffer.drawText(this.ctx.capabilities.unicode ? "◢" : "/", x + width - 1, y + height - 1, color)
  }

  override onMouseEvent(event: MouseEvent): void {
    const x = event.x - this.x
    const y = event.y - this.y
    const isOnButton = this.onClose && y === 0 && x >= this.width - CLOSE_BUTTON.length - 1 && x < this.width - 1
    if (event.type === "down") {
      this.bringToFront()
      const isOnCorner = y === this.height - 1 && x >= this.width - 2
      const isGrip = event.target === this && event.button === 0 && !isOnButton
      this.#grip = !isGrip
        ? undefined
        : y === 0
          ? { part: "title", x, y }
          : isOnCorner
            ? { part: "corner", x: x - this.width, y: -1 }
            : undefined
    } else if (event.type === "drag" && this.#grip) {
      const grip = this.#grip
      if (grip.part === "title") this.moveBy(x - grip.x, y - grip.y)
      else this.resizeBy(x - grip.x - this.width, y - grip.y - this.height)
    } else if (event.type === "click" && event.target === this && isOnButton && !this.#grip) this.close()
  }

  /** @internal A handler is new in each render, but the button only comes and goes. */
  closeHandlerChanged(): void {
    if (this.#hasButton !== (this.onClose !== undefined)) this.requestRender()
    this.#hasButton = this.onClose !== undefined
  }

  override focusEntered(): void {
    this.bringToFront()
  }

  /** A parent that shrinks must not leave it out of reach. */
  override didLayOut(): void {
    const node = boxOf(this)
    const room = boxOf(this.parent ?? this)
    this.translateX = -clamp(node.left + node.width - room.width, 0, Math.max(0, node.left))
    this.translateY = -clamp(node.top + node.height - room.height, 0, Math.max(0, node.top))
  }

  override get focusableByDefault(): boolean {
    return true
  }

  /** An arrow that its content has no use for must not move it. */
  override get commands(): CommandTable<WindowRenderable> | undefined {
    return this.focused ? WINDOW_COMMANDS : undefined
  }

  #place({ left, top, width, height }: WindowBox): void {
    const room = this.parent ?? this
    const { border } = boxOf(room)
    const box = {
      left: clamp(left + this.translateX - border.left, 0, room.width - border.left - border.right - width),
      top: clamp(top + this.translateY - border.top, 0, room.height - border.top - border.bottom - height),
      width,
      height,
    }
    // A window that has only been moved goes on following its content.
    const isResized = width !== this.width || height !== this.height
    Object.assign(this, isResized ? box : { left: box.left, top: box.top }, { right: undefined, bottom: undefined })
    this.onBoxChange?.(box)
  }
}

const applyProps = defineProps(WindowRenderable, {
  movable: { fallback: true },
  resizable: { fallback: true },
  onClose: { changed: (window) => window.closeHandlerChanged() },
  onBoxChange: HANDLER,
} satisfies PropTable<WindowRenderable, WindowProps>)
