import { type ActiveKey, createKeymap, type Keymap } from "@quoin/core"
import { type ReactNode, useCallback, useMemo, useSyncExternalStore } from "react"
import { useRenderer } from "../hooks/use-renderer.js"

export interface KeymapProviderProps {
  /** What `createKeymap` has returned for the renderer of this tree. */
  keymap: Keymap
  children?: ReactNode
}

/** The keymap of the renderer that the component is shown by. */
export function useKeymap(): Keymap {
  return createKeymap(useRenderer())
}

/** Names the keymap that a tree uses. A renderer has only one, so the hooks also work without this. */
export function KeymapProvider({ keymap, children }: KeymapProviderProps): ReactNode {
  if (keymap === useKeymap()) return children
  throw new TypeError("<KeymapProvider> needs the keymap that createKeymap() returns for the renderer of its tree.")
}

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
