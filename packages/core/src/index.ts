export type { Cancel, Clock } from "./base/clock.js"
export type { Easing } from "./base/easing.js"
export { Emitter } from "./base/emitter.js"
export type { BorderCharacters, BorderSide, BorderStyle } from "./cells/border.js"
export type { Capabilities } from "./cells/capabilities.js"
export type { OptimizedBuffer } from "./cells/optimized-buffer.js"
export type { Cell, ScreenCapture } from "./cells/screen-capture.js"
export { type ColorInput, parseColor } from "./color/parse-color.js"
export { RGBA } from "./color/rgba.js"
export { ConsolePosition } from "./devtools/console-panel.js"
export type { DebugOverlayOptions } from "./devtools/devtools.js"
export { DebugOverlayCorner } from "./devtools/stats-panel.js"
export type { ConsoleOptions, TerminalConsole } from "./devtools/terminal-console.js"
export { FileError } from "./files/file-error.js"
export {
  Box,
  delegate,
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
} from "./host/constructs.js"
export { extend, type OptionsOf, type QuoinComponents, type RenderableClass } from "./host/elements.js"
export type { SpanStyle } from "./host/inline-node.js"
export type { VChild, VNode } from "./host/vnode.js"
export { KeyEvent, PasteEvent } from "./input/key-event.js"
export type { Keymap, KeymapOptions } from "./keymap/keymap.js"
export type { Binding, Command, CommandContext, Layer, ReactiveMatcher } from "./keymap/layer.js"
export { type LoadKeyOverridesOptions, loadKeyOverrides } from "./keymap/load-key-overrides.js"
export type { KeyOverrides, OverrideProblem } from "./keymap/overrides.js"
export type { PluginKey } from "./keymap/owned-keys.js"
export type { Chord } from "./keymap/parse-key.js"
export { parseKey } from "./keymap/parse-key.js"
export type { ActiveKey, CommandInfo } from "./keymap/queries.js"
export type { CellBox, Dimension, LayoutStyle, Length, Size } from "./layout/layout-style.js"
export type { RenderCommand } from "./offscreen/render-command.js"
export {
  enableRuntimePlugins,
  type LoadPluginOptions,
  type LoadPluginsOptions,
  loadPlugin,
  loadPlugins,
} from "./plugins/load-plugins.js"
export type { Plugin, PluginHandle, SlotRenderer } from "./plugins/plugin.js"
export type { PluginErrorEvent, PluginErrorPhase, PluginErrorReport } from "./plugins/plugin-errors.js"
export type { PluginInfo } from "./plugins/plugin-overview.js"
export type { PluginStatus } from "./plugins/plugin-record.js"
export type { PluginStorage } from "./plugins/plugin-storage.js"
export type { SlotEntry } from "./plugins/slot-index.js"
export type { SlotMode, SlotRegistry, SlotRegistryOptions } from "./plugins/slot-registry.js"
export { createSlotRegistry } from "./plugins/slot-registry.js"
export {
  type CorePlugin,
  type CoreSlotRegistry,
  createCoreSlotRegistry,
  registerCorePlugin,
  type SlotOptions,
  SlotRenderable,
} from "./plugins/slot-renderable.js"
export { type CliRenderer, createCliRenderer, createKeymap, type RenderStats } from "./renderer/cli-renderer.js"
export type { CursorStyleOptions } from "./renderer/cursor.js"
export type { KeyHandler } from "./renderer/input-router.js"
export type { CliRendererConfig } from "./renderer/renderer-options.js"
export { trapFocus } from "./scene/focus/focus.js"
export { createTimeline, Timeline, type TimelineOptions } from "./scene/motion/timeline.js"
export type { AnimationOptions, AnimationState } from "./scene/motion/tween.js"
export type { Selection } from "./scene/selection/selection.js"
export { TextFinder } from "./scene/selection/text-finder.js"
export type { AriaProps, AriaRole, AriaState, Description } from "./scene/tree/aria.js"
export { instantiate } from "./scene/tree/buildable.js"
export type { CommandInput, CommandTable, WidgetCommand } from "./scene/tree/command-table.js"
export type { AttachPoint, Floating } from "./scene/tree/floating-options.js"
export { setTheme } from "./scene/tree/inherited-theme.js"
export type { LineInfo, LineInfoProvider } from "./scene/tree/line-info.js"
export type { MouseEvent, MouseEventType } from "./scene/tree/mouse-event.js"
export type { RenderContext } from "./scene/tree/render-context.js"
export { Renderable, type RenderableEventMap, RenderableEvents } from "./scene/tree/renderable.js"
export type { RenderableOptions } from "./scene/tree/renderable-options.js"
export type { RootRenderable } from "./scene/tree/root.js"
export type { Transition, TransitionState } from "./scene/tree/transition-options.js"
export type { TaskbarProgress } from "./terminal/attention.js"
export type { InputStream, OutputStream } from "./terminal/io/streams.js"
export { systemClock } from "./terminal/process/system-clock.js"
export { ansiText } from "./text/ansi-text.js"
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
export type { Theme, ThemeColors, ThemeInput, ThemeMarks, ThemeMode, ThemeOverrides } from "./theme/theme.js"
export type { ColorRules } from "./values/color.js"
export type { DateRules } from "./values/date.js"
export type { NumberFormat, NumberRules, Steps } from "./values/number.js"
export type { Reading, ReadingIssue } from "./values/reading.js"
export { type BoxOptions, BoxRenderable } from "./widgets/box.js"
export { type InputOptions, InputRenderable, InputRenderableEvents } from "./widgets/editor/input.js"
export type { EditorMark } from "./widgets/editor/marks.js"
export type { KeyBinding } from "./widgets/editor/textarea.js"
export { type TextareaAction, type TextareaOptions, TextareaRenderable } from "./widgets/editor/textarea.js"
export { type FrameBufferOptions, FrameBufferRenderable } from "./widgets/frame-buffer.js"
export type { Option, OptionDetails, OptionEntry } from "./widgets/list/options.js"
export type { SelectOption } from "./widgets/list/picker.js"
export { type SelectOptions, SelectRenderable, SelectRenderableEvents } from "./widgets/list/select.js"
export { type TabSelectOptions, TabSelectRenderable, TabSelectRenderableEvents } from "./widgets/list/tab-select.js"
export { type DragNumberOptions, DragNumberRenderable } from "./widgets/range/drag-number.js"
export { type SliderOptions, SliderRenderable } from "./widgets/range/slider.js"
export { type ScrollBarOptions, ScrollBarRenderable } from "./widgets/scroll/scroll-bar.js"
export type { ScrollState } from "./widgets/scroll/scroll-box.js"
export { type ScrollBoxOptions, ScrollBoxRenderable } from "./widgets/scroll/scroll-box.js"
export { type TextOptions, TextRenderable } from "./widgets/text.js"
export { type WindowBox, type WindowOptions, WindowRenderable } from "./widgets/window.js"
