export { useIsScreenReaderEnabled } from "./app/ink-context.js"
export type { RenderMetrics, RenderOptions } from "./app/render-options.js"
export type { SuspendTerminal, TerminalSuspension } from "./app/suspender.js"
export { Box, type BoxProps, Spacer } from "./components/box.js"
export { Static, type StaticProps } from "./components/static.js"
export { Newline, type NewlineProps, Text, type TextProps, Transform, type TransformProps } from "./components/text.js"
export { type DOMElement, type ElementMetrics, measureElement } from "./elements/measure-element.js"
export { type AnimationOptions, type AnimationResult, useAnimation } from "./hooks/use-animation.js"
export { type AppProps, useApp } from "./hooks/use-app.js"
export { type BoxMetrics, type UseBoxMetricsResult, useBoxMetrics } from "./hooks/use-box-metrics.js"
export { type CursorPosition, useCursor } from "./hooks/use-cursor.js"
export { type FocusManager, type FocusOptions, type FocusState, useFocus, useFocusManager } from "./hooks/use-focus.js"
export { type InputOptions, useInput, usePaste } from "./hooks/use-input.js"
export {
  type StderrProps,
  type StdinProps,
  type StdoutProps,
  useStderr,
  useStdin,
  useStdout,
} from "./hooks/use-streams.js"
export { useWindowSize, type WindowSize } from "./hooks/use-window-size.js"
export type { Key } from "./input/key.js"
export { type KittyFlagName, type KittyKeyboardOptions, kittyFlags, kittyModifiers } from "./input/kitty.js"
export { type Instance, type RenderToStringOptions, render, renderToString } from "./render.js"
