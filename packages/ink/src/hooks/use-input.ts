import { useListener } from "@quoin/react/internal"
import { useEffect } from "react"
import { useInk } from "../app/ink-context.js"
import type { Key } from "../input/key.js"

export interface InputOptions {
  /** Defaults to true. */
  isActive?: boolean | undefined
}

/** Calls `handler` for each key, whoever has the focus. Characters that arrive together come in one call. */
export function useInput(handler: (input: string, key: Key) => void, { isActive = true }: InputOptions = {}): void {
  const { keys } = useInk()
  useRawMode(isActive)
  useListener(isActive ? keys : undefined, "input", handler)
}

/** Calls `handler` with each paste, whole and as it came. Meanwhile pastes do not reach `useInput`. */
export function usePaste(handler: (text: string) => void, { isActive = true }: InputOptions = {}): void {
  const { keys, keyboard } = useInk()
  useRawMode(isActive)
  useListener(isActive ? keys : undefined, "paste", handler)
  useEffect(() => {
    if (!isActive) return undefined
    keyboard.setBracketedPasteMode(true)
    return () => keyboard.setBracketedPasteMode(false)
  }, [isActive, keyboard])
}

/** Keeps stdin in raw mode, and with it the process alive, while `isOn`. */
export function useRawMode(isOn: boolean): void {
  const { setRawMode } = useInk().keyboard
  useEffect(() => {
    if (!isOn) return undefined
    setRawMode(true)
    return () => setRawMode(false)
  }, [isOn, setRawMode])
}
