import { type ActiveKey, createKeymap, type Keymap, type Layer, type ReactiveMatcher } from "@quoin/core"
import { runAs } from "@quoin/core/internal"
import {
  type Accessor,
  createEffect,
  createMemo,
  createRoot,
  createSignal,
  type JSX,
  on,
  onCleanup,
  untrack,
  useContext,
} from "solid-js"
import { ErrorOwnerContext } from "./error-owner.js"
import { useRenderer } from "./hooks.js"

/** The keymap of the renderer that the component is shown by. */
export function useKeymap(): Keymap {
  return createKeymap(useRenderer())
}

/** Names the keymap that a tree uses. A renderer has only one, so the hooks also work without this. */
export function KeymapProvider(props: { keymap: Keymap; children?: JSX.Element }): JSX.Element {
  if (props.keymap === useKeymap()) return (() => props.children) as unknown as JSX.Element
  throw new TypeError("<KeymapProvider> needs the keymap that createKeymap() returns for the renderer of its tree.")
}

/** Registers a layer for as long as the scope lives, and anew whenever a signal that `createLayer` reads has changed. */
export function useBindings(createLayer: () => Layer): void {
  const keymap = useKeymap()
  createEffect(() => {
    const layer = createLayer()
    // A target that is a signal may name another element later.
    if (typeof layer.target === "function") layer.target()
    onCleanup(runAs(useContext(ErrorOwnerContext), () => keymap.registerLayer(layer)))
  })
}

/** A value from the keymap, read again after each batch of changes. Once the renderer has ended, it keeps its last. */
export function useKeymapSelector<Value>(selector: (keymap: Keymap) => Value): Accessor<Value> {
  const keymap = useKeymap()
  const [revision, setRevision] = createSignal(keymap.revision)
  onCleanup(runAs(useContext(ErrorOwnerContext), () => keymap.subscribe(() => setRevision(keymap.revision))))
  return createMemo(() => {
    revision()
    return selector(keymap)
  })
}

export function useActiveKeys(): Accessor<readonly ActiveKey[]> {
  return useKeymapSelector((keymap) => keymap.getActiveKeys())
}

export function usePendingSequence(): Accessor<readonly string[]> {
  return useKeymapSelector((keymap) => keymap.getPendingSequence())
}

/** A layer's `enabled` that follows a signal. Without a predicate, truthy is on. */
export function reactiveMatcherFromSignal<Value>(
  accessor: Accessor<Value>,
  predicate: (value: Value) => boolean = Boolean,
): ReactiveMatcher {
  const get = (): boolean => predicate(accessor())
  return {
    // Whoever asks must not come to depend on the signal: they hear of changes through `subscribe`.
    get: () => untrack(get),
    subscribe: (onChange) =>
      createRoot((dispose) => {
        createEffect(on(createMemo(get), () => onChange(), { defer: true }))
        return dispose
      }),
  }
}
