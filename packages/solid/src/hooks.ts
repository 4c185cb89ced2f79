import {
  type CliRenderer,
  type KeyEvent,
  type PasteEvent,
  type Selection,
  type Size,
  Timeline,
  type TimelineOptions,
} from "@quoin/core"
import { runAs } from "@quoin/core/internal"
import { type Accessor, type Context, createContext, createSignal, onCleanup, useContext } from "solid-js"
import { ErrorOwnerContext } from "./error-owner.js"

export const RendererContext: Context<CliRenderer | undefined> = createContext<CliRenderer>()

export function useRenderer(): CliRenderer {
  const renderer = useContext(RendererContext)
  if (renderer) return renderer
  throw new Error(
    "Elements and hooks work only under render() from quoin/solid. Pass it a function: render(() => <App />).",
  )
}

interface Source<Name, Listener> {
  on(name: Name, listener: Listener): unknown
  off(name: Name, listener: Listener): unknown
}

function listen<Name, Args extends unknown[]>(
  source: Source<Name, (...args: Args) => void>,
  name: Name,
  handler: (...args: Args) => void,
): void {
  // Two components may pass the same function.
  const listener = (...args: Args): void => handler(...args)
  runAs(useContext(ErrorOwnerContext), () => source.on(name, listener))
  onCleanup(() => source.off(name, listener))
}

/** Sees every key before the focused element does, and may keep it from that element with `preventDefault()`. */
export function useKeyboard(handler: (key: KeyEvent) => void): void {
  listen<"keypress", [KeyEvent]>(useRenderer().keyInput, "keypress", handler)
}

export function usePaste(handler: (event: PasteEvent) => void): void {
  listen<"paste", [PasteEvent]>(useRenderer().keyInput, "paste", handler)
}

export function onResize(handler: (width: number, height: number) => void): void {
  listen<"resize", [number, number]>(useRenderer(), "resize", handler)
}

/** Calls back when the user has selected text with the mouse. */
export function useSelectionHandler(handler: (selection: Selection) => void): void {
  listen<"selection", [Selection]>(useRenderer(), "selection", handler)
}

export function useTerminalDimensions(): Accessor<Size> {
  const { width, height } = useRenderer()
  const [size, setSize] = createSignal({ width, height })
  onResize((width, height) => setSize({ width, height }))
  return size
}

/** A timeline that runs for as long as the component lives. */
export function useTimeline(options?: TimelineOptions): Timeline {
  const timeline = new Timeline(options)
  onCleanup(timeline.attach(useRenderer()))
  return timeline
}
