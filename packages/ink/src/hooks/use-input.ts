import { useListener } from "@quoin/react/internal"
import { useInk } from "../app/ink-context.js"
import type { Key } from "../input/key.js"
import { useRawMode } from "./use-raw-mode.js"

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
