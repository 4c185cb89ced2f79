export { extend, type QuoinComponents } from "@quoin/core"
// On Node, importing these from "solid-js" would give the server build. See docs/solid.md.
export * from "solid-js"
export { createMutable, createStore, modifyMutable, produce, reconcile, unwrap } from "solid-js/store"
export {
  onResize,
  useKeyboard,
  usePaste,
  useRenderer,
  useSelectionHandler,
  useTerminalDimensions,
  useTimeline,
} from "./hooks.js"
export type { ElementProps, JSX } from "./jsx-runtime.js"
export {
  KeymapProvider,
  reactiveMatcherFromSignal,
  useActiveKeys,
  useBindings,
  useKeymap,
  useKeymapSelector,
  usePendingSequence,
} from "./keymap.js"
export { type App, render, testRender } from "./render.js"
export {
  createSlot,
  createSolidSlotRegistry,
  Slot,
  type SlotProps,
  SlotProvider,
  type SolidPlugin,
  type SolidSlotRegistry,
} from "./slots.js"
export { ThemeProvider, type ThemeProviderProps, useTheme } from "./theme.js"
export { createElement, createTextNode, effect, insert, insertNode, memo, setProp, spread, use } from "./universal.js"
