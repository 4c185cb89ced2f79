import {
  type BoxRenderable,
  type ColorInput,
  type LayoutStyle,
  type MouseEvent,
  type OptimizedBuffer,
  Renderable,
  type Size,
  stringWidth,
  TextAttributes,
} from "@quoin/core"
import { type ReactNode, useLayoutEffect, useRef, useState } from "react"
import { useRenderer } from "../hooks/use-renderer.js"
import { useTheme } from "../theme/theme-provider.js"
import type { Piece } from "./arrange-keys.js"

interface Content {
  arrange(width: number): readonly Piece[]
  readonly colors: Readonly<Partial<Record<Piece["role"], ColorInput>>>
}

/** Arranges its keys during layout, so that they fit in the very frame in which its width changes. */
class KeyListRenderable extends Renderable {
  #content: Content = { arrange: () => [], colors: {} }
  #painted: readonly Piece[] = []

  show(content: Content): void {
    this.#content = content
    this.requestLayout()
  }

  override measure(maxWidth: number): Size {
    const size = { width: 0, height: 1 }
    for (const { x, y, text } of this.#content.arrange(maxWidth)) {
      size.width = Math.min(maxWidth, Math.max(size.width, x + stringWidth(text)))
      size.height = Math.max(size.height, y + 1)
    }
    return size
  }

  override renderSelf(buffer: OptimizedBuffer): void {
    const { arrange, colors } = this.#content
    this.#painted = arrange(this.width)
    for (const { x, y, text, role } of this.#painted) {
      const attributes = role === "key" ? TextAttributes.BOLD : TextAttributes.NONE
      buffer.drawText(text, this.x + x, this.y + y, colors[role], undefined, attributes)
    }
  }

  override onMouseEvent(event: MouseEvent): void {
    // The focus has to stay where it is, as that decides what the keys do.
    if (event.type === "down") event.preventDefault()
    if (event.type !== "click") return
    const column = event.x - this.x
    const row = event.y - this.y
    this.#painted.find(({ x, y, text }) => y === row && x <= column && column < x + stringWidth(text))?.run?.()
  }
}

interface KeyListProps extends LayoutStyle, Pick<Content, "arrange"> {
  keyColor: ColorInput
  labelColor: ColorInput
}

/** Keys with their labels. A click on one does what the key does. */
export function KeyList({ arrange, keyColor, labelColor, ...layout }: KeyListProps): ReactNode {
  const renderer = useRenderer()
  const { border } = useTheme().colors
  const box = useRef<BoxRenderable>(null)
  const [list] = useState(() => new KeyListRenderable(renderer))
  useLayoutEffect(() => box.current?.add(list), [list])
  useLayoutEffect(() => list.show({ arrange, colors: { key: keyColor, label: labelColor, separator: border } }))
  return <box {...layout} ref={box} />
}
