export type { BorderCharacters, BorderSide, BorderStyle } from "./cells/border.js"
export type { OptimizedBuffer } from "./cells/optimized-buffer.js"
export type { Cancel, Clock } from "./clock.js"
export { type ColorInput, parseColor } from "./color/parse-color.js"
export { RGBA } from "./color/rgba.js"
export type { VChild, VNode } from "./constructs/blueprint.js"
export {
  Box,
  FrameBuffer,
  h,
  Input,
  ScrollBar,
  ScrollBox,
  Select,
  Slider,
  TabSelect,
  Text,
  Textarea,
} from "./constructs/constructs.js"
export { delegate } from "./constructs/delegate.js"
export { Emitter } from "./emitter.js"
export { FileError } from "./files/file-error.js"
export { extend, type OptionsOf, type QuoinComponents, type RenderableClass } from "./host/catalogue.js"
export type { SpanStyle } from "./host/inline-node.js"
export { KeyEvent } from "./input/key-event.js"
export { PasteEvent } from "./input/paste-event.js"
export type { Chord } from "./keymap/chord.js"
export type { Keymap, KeymapOptions } from "./keymap/keymap.js"
export type { Binding, Command, CommandContext, Layer, ReactiveMatcher } from "./keymap/layer.js"
export { type LoadKeyOverridesOptions, loadKeyOverrides } from "./keymap/load-key-overrides.js"
export type { KeyOverrides, OverrideProblem } from "./keymap/overrides.js"
export { parseKey } from "./keymap/parse-key.js"
export type { ActiveKey, CommandInfo } from "./keymap/queries.js"
export type { Dimension, LayoutStyle, Length, Size } from "./layout/layout-style.js"
export type { Easing } from "./motion/easing.js"
export { createTimeline, Timeline, type TimelineOptions } from "./motion/timeline.js"
export type { Transition, TransitionState } from "./motion/transition-options.js"
export type { AnimationOptions, AnimationState } from "./motion/tween.js"
export type { CellBox, RenderCommand } from "./offscreen/render-command.js"
export { ConsolePosition } from "./overlays/console-panel.js"
export type { DebugOverlayOptions } from "./overlays/overlays.js"
export { DebugOverlayCorner } from "./overlays/stats-panel.js"
export type { ConsoleOptions, TerminalConsole } from "./overlays/terminal-console.js"
export {
  type CorePlugin,
  type CoreSlotRegistry,
  createCoreSlotRegistry,
  registerCorePlugin,
} from "./plugins/core-slot-registry.js"
export { createSlotRegistry } from "./plugins/create-slot-registry.js"
export { enableRuntimePlugins, type LoadPluginsOptions, loadPlugins } from "./plugins/load-plugins.js"
export type { Plugin, SlotRenderer } from "./plugins/plugin.js"
export type { PluginErrorEvent, PluginErrorPhase, PluginErrorReport } from "./plugins/plugin-errors.js"
export type { SlotEntry } from "./plugins/slot-index.js"
export type { SlotMode, SlotRegistry, SlotRegistryOptions } from "./plugins/slot-registry.js"
export { type SlotOptions, SlotRenderable } from "./plugins/slot-renderable.js"
export type { Option, OptionDetails, OptionEntry } from "./read-option.js"
export { type CliRenderer, createCliRenderer, type RenderStats } from "./renderer/cli-renderer.js"
export { createKeymap } from "./renderer/create-keymap.js"
export type { CursorStyleOptions } from "./renderer/cursor.js"
export type { KeyHandler } from "./renderer/key-handler.js"
export type { CliRendererConfig } from "./renderer/renderer-options.js"
export type { Cell, ScreenCapture } from "./renderer/screen-capture.js"
export type { AriaProps, AriaRole, AriaState, Description } from "./scene/aria.js"
export { instantiate } from "./scene/buildable.js"
export type { CommandTable, WidgetCommand } from "./scene/command-table.js"
export type { LineInfo, LineInfoProvider } from "./scene/line-info.js"
export type { MouseEvent, MouseEventType } from "./scene/mouse-event.js"
export type { AttachPoint, Floating } from "./scene/place-floating.js"
export type { Capabilities, RenderContext } from "./scene/render-context.js"
export { Renderable, type RenderableEventMap, RenderableEvents } from "./scene/renderable.js"
export type { RenderableOptions } from "./scene/renderable-options.js"
export type { RootRenderable } from "./scene/root.js"
export { trapFocus } from "./scene/trap-focus.js"
export type { Selection } from "./selection/selection.js"
export type { ThemeMode } from "./terminal/appearance.js"
export type { InputStream, OutputStream } from "./terminal/streams.js"
export { systemClock } from "./terminal/system-clock.js"
export {
  bg,
  blink,
  bold,
  dim,
  fg,
  italic,
  link,
  reverse,
  StyledText,
  strikethrough,
  type TextChunk,
  type TextStyle,
  t,
  underline,
} from "./text/styled-text.js"
export { TextAttributes } from "./text/text-attributes.js"
export { stringWidth } from "./text/width.js"
export type { WrapMode } from "./text/wrap.js"
export type { Theme, ThemeColors, ThemeMarks } from "./theme.js"
export type { DateRules } from "./values/check-date.js"
export type { NumberRules } from "./values/check-number.js"
export type { ColorRules } from "./values/read-color.js"
export type { NumberFormat } from "./values/read-number.js"
export type { Reading, ReadingIssue } from "./values/reading.js"
export type { Steps } from "./values/step-number.js"
export { type BoxOptions, BoxRenderable } from "./widgets/box.js"
export { type DragNumberOptions, DragNumberRenderable } from "./widgets/drag-number.js"
export { type FrameBufferOptions, FrameBufferRenderable } from "./widgets/frame-buffer.js"
export { type InputOptions, InputRenderable, InputRenderableEvents } from "./widgets/input.js"
export type { KeyBinding } from "./widgets/key-bindings.js"
export type { SelectOption } from "./widgets/picker.js"
export { type ScrollBarOptions, ScrollBarRenderable } from "./widgets/scroll-bar.js"
export type { ScrollState } from "./widgets/scroll-box.js"
export { type ScrollBoxOptions, ScrollBoxRenderable } from "./widgets/scroll-box.js"
export { type SelectOptions, SelectRenderable, SelectRenderableEvents } from "./widgets/select.js"
export { type SliderOptions, SliderRenderable } from "./widgets/slider.js"
export { type TabSelectOptions, TabSelectRenderable, TabSelectRenderableEvents } from "./widgets/tab-select.js"
export { type TextOptions, TextRenderable } from "./widgets/text.js"
export { type TextareaAction, type TextareaOptions, TextareaRenderable } from "./widgets/textarea.js"
export { type WindowBox, type WindowOptions, WindowRenderable } from "./widgets/window.js"
