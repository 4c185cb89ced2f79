import { messageOf } from "@quoin/core/internal"
import { useEffect, useEffectEvent, useMemo, useState } from "react"
import { useRenderer } from "../../hooks/use-renderer.js"

/** Neither of its parts is there while the answer is awaited. */
export interface Answer<Result> {
  readonly result?: Result
  readonly failure?: string
}

/**
 * Asks a source after a pause, and again whenever the query is another. While the query is undefined it asks nothing.
 * A question that is overtaken is aborted, and its answer is dropped whether or not the source noticed.
 */
export function useSource<Query, Result>(
  source: (query: Query, signal: AbortSignal) => Promise<Result>,
  query: Query | undefined,
  debounceMs: number,
): Answer<Result> {
  const { clock } = useRenderer()
  // The same query, asked again later, is a new question.
  const question = useMemo(() => (query === undefined ? undefined : { query }), [query])
  const [last, setLast] = useState<Answer<Result> & { question?: object }>({})
  const ask = useEffectEvent(source)
  useEffect(() => {
    if (!question) return
    const controller = new AbortController()
    const settle = (answer: Answer<Result>): void => {
      if (!controller.signal.aborted) setLast({ ...answer, question })
    }
    const start = (): void =>
      void ask(question.query, controller.signal).then(
        (result) => settle({ result }),
        (error: unknown) => settle({ failure: messageOf(error) }),
      )
    const cancel = debounceMs > 0 ? clock.schedule(start, debounceMs) : void start()
    return () => {
      cancel?.()
      controller.abort()
    }
  }, [question, debounceMs, clock])
  return last.question === question ? last : {}
}
