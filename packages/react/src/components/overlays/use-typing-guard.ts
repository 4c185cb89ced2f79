import { type CliRenderer, InputRenderable, type KeyEvent, type Renderable, TextareaRenderable } from "@quoin/core"
import { isEnter, keyGateOf } from "@quoin/core/internal"
import { useLayoutEffect, useState } from "react"
import { useRenderer } from "../../hooks/use-renderer.js"

/** Typing has paused once no key has come for this long. */
const PAUSE_MS = 600

const isEditor = (element: Renderable | null): boolean =>
  element instanceof InputRenderable || element instanceof TextareaRenderable

/**
 * For something that takes the focus from an editor, perhaps unasked. Keys that were meant for the editor do not
 * reach it: their text goes on into the editor until the typing pauses.
 */
export function useTypingGuard(): void {
  const renderer = useRenderer()
  const [origin] = useState(() => ({
    editor: renderer.currentFocusedRenderable,
    isTyping: keyGateOf(renderer).isTyping,
  }))
  useLayoutEffect(
    () => (isEditor(origin.editor) ? guardTyping(renderer, origin.editor!, origin.isTyping) : undefined),
    [renderer, origin],
  )
}

/** Returns the undo. */
function guardTyping(renderer: CliRenderer, editor: Renderable, isTyping: boolean): () => void {
  const { clock } = renderer
  let typedAt = isTyping ? clock.now() : Number.NEGATIVE_INFINITY
  let latest: KeyEvent | undefined
  /** A letter that nothing had a use for. It shows that the user has begun to type, if more follow. */
  let stray: KeyEvent | undefined

  const removeFilter = keyGateOf(renderer).addFilter((key) => {
    latest = key.type === "key" ? key : undefined
    const isCommand = latest && (latest.ctrl || latest.meta || latest.name === "escape")
    if (isCommand || editor.isDestroyed || clock.now() - typedAt >= PAUSE_MS) return false
    typedAt = clock.now()
    if (stray) editor.takeText(stray)
    stray = undefined
    if (latest?.name === "backspace") editor.commands?.["editor.backspace"]?.run(editor as never)
    else if (!isEnter(key)) editor.takeText(key)
    return true
  })
  const noteUnused = (sequence: string): false => {
    if (latest?.text && latest.sequence === sequence) [stray, typedAt] = [latest, clock.now()]
    return false
  }
  renderer.addInputHandler(noteUnused)
  return () => {
    removeFilter()
    renderer.removeInputHandler(noteUnused)
  }
}
