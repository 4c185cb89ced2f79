import type { KeyEvent, PasteEvent, Selection } from "@quoin/core"
import { runCallback } from "@quoin/core/internal"
import { useContext, useInsertionEffect, useLayoutEffect, useRef } from "react"
import { ErrorOwnerContext } from "../reconciler/inherited.js"
import { useRenderer } from "./use-renderer.js"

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
  const owner = useContext(ErrorOwnerContext)
  const latest = useRef(handler)
  useInsertionEffect(() => {
    latest.current = handler
  })
  useLayoutEffect(() => {
    const listener = (...args: Args): void => runCallback(owner, "event", () => latest.current(...args))
    source?.on(name, listener)
    return () => void source?.off(name, listener)
  }, [source, name, owner])
}

/** Sees every key before the focused element does, and may keep it from that element with `preventDefault()`. */
export function useKeyboard(handler: (key: KeyEvent) => void): void {
  useListener<"keypress", [KeyEvent]>(useRenderer().keyInput, "keypress", handler)
}

/** Sees every paste before the focused element does. */
export function usePaste(handler: (event: PasteEvent) => void): void {
  useListener<"paste", [PasteEvent]>(useRenderer().keyInput, "paste", handler)
}

/** Calls back with the terminal's new size. */
export function useOnResize(handler: (width: number, height: number) => void): void {
  useListener<"resize", [number, number]>(useRenderer(), "resize", handler)
}

/** Calls back when the user has selected text with the mouse. */
export function useSelectionHandler(handler: (selection: Selection) => void): void {
  useListener<"selection", [Selection]>(useRenderer(), "selection", handler)
}
