import { LatestRun, messageOf } from "@quoin/core/internal"
import { useEffect, useEffectEvent, useMemo, useState } from "react"
import { useRenderer } from "../../../hooks/use-renderer.js"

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
    const run = new LatestRun()
    run.start({
      clock,
      delayMs: debounceMs,
      work: (signal) => ask(question.query, signal),
      finish: (result) => setLast({ result, question }),
      fail: (error) => setLast({ failure: messageOf(error), question }),
    })
    return () => run.abort()
  }, [question, debounceMs, clock])
  return last.question === question ? last : {}
}
