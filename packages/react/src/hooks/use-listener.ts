import { useInsertionEffect, useLayoutEffect, useRef } from "react"

interface Source<Name, Args extends unknown[]> {
  on(name: Name, listener: (...args: Args) => void): unknown
  off(name: Name, listener: (...args: Args) => void): unknown
}

/** Listens to an event while mounted and given a source. The subscription stays, and calls the handler of the latest render. */
export function useListener<Name, Args extends unknown[]>(
  source: Source<Name, Args> | undefined,
  name: Name,
  handler: (...args: Args) => void,
): void {
  const latest = useRef(handler)
  useInsertionEffect(() => {
    latest.current = handler
  })
  useLayoutEffect(() => {
    const listener = (...args: Args): void => latest.current(...args)
    source?.on(name, listener)
    return () => void source?.off(name, listener)
  }, [source, name])
}
