import { useEffect } from "react"
import { useInk } from "../app/ink-context.js"

/** Keeps stdin in raw mode, and with it the process alive, while `isOn`. */
export function useRawMode(isOn: boolean): void {
  const { setRawMode } = useInk().keyboard
  useEffect(() => {
    if (!isOn) return undefined
    setRawMode(true)
    return () => setRawMode(false)
  }, [isOn, setRawMode])
}
