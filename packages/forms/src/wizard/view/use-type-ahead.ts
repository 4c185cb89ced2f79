import type { Renderable } from "@quoin/core"
import { keyGateOf, type TypeAhead, type TypedKey } from "@quoin/core/internal"
import { useRenderer } from "@quoin/react"
import { type RefObject, useEffectEvent, useLayoutEffect } from "react"
import type { Navigation } from "../run/navigation.js"
import type { QuestionNode } from "../run/question-node.js"
import { ValueNode } from "../run/value-node.js"

/**
 * Holds what is typed while a move waits, and gives it to the question that comes next. If the move is refused it is
 * dropped, as is the rest of its chunk: it was meant for another question, and may be a password.
 */
export function useTypeAhead(
  targetRef: RefObject<Renderable | null>,
  navigation: Navigation,
  typeAhead: TypeAhead,
  focusedQuestion: () => QuestionNode | undefined,
): void {
  const renderer = useRenderer()
  const confirms = useEffectEvent(() => {
    const question = focusedQuestion()
    return navigation.position.at !== "question" || (question instanceof ValueNode && question.confirms)
  })

  useLayoutEffect(() => {
    let lastChunk: object | undefined
    let droppedChunk: object | undefined
    const drop = (): void => {
      typeAhead.take()
      droppedChunk = lastChunk
    }
    const unsubscribe = navigation.events.subscribe("setback", drop)
    const removeFilter = keyGateOf(renderer).addFilter((key, chunk) => {
      const focused = renderer.currentFocusedRenderable
      const startsChunk = chunk !== lastChunk
      lastChunk = chunk
      if ((focused && !targetRef.current?.contains(focused)) || interrupts(key)) return false
      if (chunk === droppedChunk) return true
      if (!typeAhead.isEmpty || (navigation.moving && !(goesBack(key) && navigation.position.at === "question"))) {
        typeAhead.push(key, startsChunk)
        return true
      }
      if (typeAhead.isBlind(key) && confirms()) drop()
      return chunk === droppedChunk
    })
    return () => {
      unsubscribe()
      removeFilter()
    }
  }, [renderer, navigation, typeAhead, targetRef])

  // Only after a render has the next question got the focus, and a list its options.
  const { position, moving } = navigation
  useLayoutEffect(() => {
    const question = position.at === "question" ? position.question : undefined
    if (typeAhead.isEmpty || moving || (question instanceof ValueNode && question.kind.picks && question.loading))
      return
    queueMicrotask(() => {
      const isStillThere = targetRef.current && navigation.position === position && !navigation.moving
      if (isStillThere) keyGateOf(renderer).route(typeAhead.take())
    })
  })
}

/** Escape, Ctrl+C and Ctrl+Z never wait. */
function interrupts(key: TypedKey): boolean {
  return key.type === "key" && (key.name === "escape" || (key.ctrl && (key.name === "c" || key.name === "z")))
}

function goesBack(key: TypedKey): boolean {
  return key.type === "key" && ((key.name === "tab" && key.shift) || key.name === "up")
}
