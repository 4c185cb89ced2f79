import { type BoxRenderable, type LayoutStyle, type Renderable, ScrollBoxRenderable } from "@quoin/core"
import { nodeOf } from "@quoin/core/internal"
import { useRenderer } from "@quoin/react"
import { type RefObject, useLayoutEffect } from "react"

/** A label, a control, a message and the help. */
const MIN_HEIGHT = 4

/**
 * Keeps a form within the window, and within what clips it, so that its fields scroll. Flexbox cannot: a box that
 * follows its content does not shrink, and the boxes around a form are the app's.
 */
export function useFit(
  formRef: RefObject<BoxRenderable | null>,
  fieldsRef: RefObject<ScrollBoxRenderable | null>,
  maxHeight: LayoutStyle["maxHeight"],
): void {
  const renderer = useRenderer()
  useLayoutEffect(() => {
    const form = formRef.current!
    const fields = fieldsRef.current!
    const fit = (): void => {
      const excess = excessOf(form)
      if (excess > 0) form.maxHeight = Math.max(MIN_HEIGHT, form.height - excess)
      // A bar that is not needed would take a column from every form.
      const visible = fields.scrollHeight > fields.viewport.height
      if (visible !== fields.scrollbarOptions?.visible) fields.scrollbarOptions = { visible }
    }
    const refit = (): void => {
      form.maxHeight = maxHeight
      fit()
    }
    const undo = [
      renderer.subscribe("resize", refit),
      ...[form, fields.content].map((box) => box.subscribe("resized", fit)),
    ]
    return () => {
      for (const cancel of undo) cancel()
    }
  }, [renderer, formRef, fieldsRef, maxHeight])

  // A scroll box of the app's own has to shrink, which the content of another would not let it.
  useLayoutEffect(() => {
    const fields = fieldsRef.current!
    fields.content.flexShrink = Number(fields.getChildren().some((child) => child instanceof ScrollBoxRenderable))
  })
}

/** How many rows of an element are cut off. None are within a scroll box. */
function excessOf(element: Renderable): number {
  let excess = 0
  let [top, bottom] = [element.y, element.y + element.height]
  let floats = false
  for (let inner = element; inner.parent; inner = inner.parent) {
    const outer = inner.parent
    floats ||= nodeOf(inner).isFloating || inner.position === "absolute"
    if (outer instanceof ScrollBoxRenderable && !floats) return 0
    if (floats && outer.parent) continue
    const { insets } = nodeOf(outer)
    top -= insets.top
    bottom += insets.bottom
    // Inline, the root is as tall as the app, and the window follows the focus by itself.
    const height = outer.parent ? outer.height : Math.max(outer.height, element.ctx.height)
    if (!outer.parent || (outer.overflow ?? "visible") !== "visible")
      excess = Math.max(excess, Math.max(0, outer.y - top) + Math.max(0, bottom - outer.y - height))
  }
  return excess
}
