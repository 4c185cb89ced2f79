import type { LayoutEngine } from "../layout/load-engine.js"
import type { Renderable } from "../scene/renderable.js"
import { Scene } from "../scene/scene.js"
import type { TerminalSession } from "../terminal/session.js"
import { transcribe } from "../terminal/transcribe.js"

/** The lines of an element when it is laid out by itself, at the terminal's width and at any height. */
export function linesOfElement(element: Renderable, engine: LayoutEngine, session: TerminalSession): string {
  const { sceneNode: node } = element
  const { parent, next } = node
  const page = new Scene(element.ctx, engine, () => {})
  page.resize(session.size, false)
  parent?.remove(node)
  page.root.sceneNode.insert(node, undefined)
  try {
    return transcribe(page, session)
  } finally {
    page.root.sceneNode.remove(node)
    page.dispose()
    parent?.insert(node, next)
  }
}
