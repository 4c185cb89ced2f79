import { useListener } from "@quoin/react/internal"
import { useEffect } from "react"
import { useInk } from "../app/ink-context.js"
import type { InputOptions } from "./use-input.js"
import { useRawMode } from "./use-raw-mode.js"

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
