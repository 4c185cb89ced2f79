import type { ActiveKey, Keymap } from "@quoin/core"
import { useCallback, useMemo, useSyncExternalStore } from "react"
import { useKeymap } from "./keymap-provider.js"

/** Reads a value from the keymap, and renders again when a batch of changes has given another. */
export function useKeymapSelector<Value>(selector: (keymap: Keymap) => Value): Value {
  const keymap = useKeymap()
  const subscribe = useCallback((listener: () => void) => keymap.subscribe(listener), [keymap])
  // Queries make new arrays, and React needs the same value until something has changed.
  const read = useMemo(() => {
    let last: { revision: number; value: Value } | undefined
    return (): Value => {
      if (last?.revision !== keymap.revision) last = { revision: keymap.revision, value: selector(keymap) }
      return last.value
    }
  }, [keymap, selector])
  return useSyncExternalStore(subscribe, read)
}

const selectActiveKeys = (keymap: Keymap): ActiveKey[] => keymap.getActiveKeys()
const selectPendingSequence = (keymap: Keymap): readonly string[] => keymap.getPendingSequence()

/** The keys that do something if pressed next. */
export function useActiveKeys(): readonly ActiveKey[] {
  return useKeymapSelector(selectActiveKeys)
}

/** The keys of the sequence that waits for more; empty if none does. */
export function usePendingSequence(): readonly string[] {
  return useKeymapSelector(selectPendingSequence)
}
