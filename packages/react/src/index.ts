export type { PluginHandle, PluginInfo, Theme, ThemeColors, ThemeMarks, ThemeOverrides } from "@quoin/core"
export {
  extend,
  type LoadPluginOptions,
  type LoadPluginsOptions,
  loadPlugin,
  loadPlugins,
  type QuoinComponents,
} from "@quoin/core"
export { Ansi, type AnsiProps } from "./components/ansi.js"
export { type Bar, BarChart, type BarChartProps } from "./components/charts/bar-chart.js"
export { Sparkline, type SparklineProps } from "./components/charts/sparkline.js"
export { FindBar, type FindBarProps } from "./components/find-bar.js"
export { Button, type ButtonProps } from "./components/inputs/button.js"
export { Checkbox, type CheckboxProps } from "./components/inputs/checkbox.js"
export { ColorPicker, type ColorPickerProps } from "./components/inputs/color/color-picker.js"
export { Confirm, type ConfirmProps } from "./components/inputs/confirm.js"
export { DateInput, type DateInputProps } from "./components/inputs/date/date-input.js"
export { DragNumber, type DragNumberProps } from "./components/inputs/drag-number.js"
export { NumberInput, type NumberInputProps } from "./components/inputs/number-input.js"
export { Slider, type SliderProps } from "./components/inputs/slider.js"
export { TextArea, type TextAreaProps } from "./components/inputs/text-area.js"
export { TextInput, type TextInputProps } from "./components/inputs/text-input.js"
export { Collapsible, type CollapsibleProps } from "./components/layout/collapsible.js"
export { CanvasLayout, Column, Placed, type PlacedProps, Row } from "./components/layout/containers.js"
export { Divider, type DividerProps } from "./components/layout/divider.js"
export { SplitPane, type SplitPaneProps } from "./components/layout/split-pane.js"
export { Static, type StaticProps } from "./components/layout/static.js"
export { type Tab, Tabs, type TabsProps } from "./components/layout/tabs.js"
export { MultiSelect, type MultiSelectProps } from "./components/lists/choices/multi-select.js"
export { RadioGroup, type RadioGroupProps } from "./components/lists/choices/radio-group.js"
export type { SelectProps } from "./components/lists/choices/select.js"
export { Select } from "./components/lists/choices/select.js"
export { CommandPalette, type CommandPaletteProps } from "./components/lists/menus/command-palette.js"
export { ContextMenu, type ContextMenuProps } from "./components/lists/menus/context-menu.js"
export { type Menu, MenuBar, type MenuBarProps } from "./components/lists/menus/menu-bar.js"
export type { MenuItem } from "./components/lists/menus/menu-list.js"
export {
  Autocomplete,
  type AutocompleteProps,
  type SuggestionSource,
} from "./components/lists/suggestions/autocomplete.js"
export { PathInput, type PathInputProps } from "./components/lists/suggestions/path-input.js"
export { Table, type TableProps } from "./components/lists/table/table.js"
export type { TableColumn, TableSort } from "./components/lists/table/table-column.js"
export { Tree, type TreeProps } from "./components/lists/tree/tree.js"
export type { TreeNode } from "./components/lists/tree/use-branches.js"
export { VirtualList, type VirtualListProps } from "./components/lists/virtual/virtual-list.js"
export { Dialog, type DialogProps } from "./components/overlays/dialog.js"
export { Popover, type PopoverProps } from "./components/overlays/popover.js"
export type { ToastOptions } from "./components/overlays/toast.js"
export { type ShowToast, ToastProvider, useToast } from "./components/overlays/toast.js"
export { Tooltip, type TooltipProps } from "./components/overlays/tooltip.js"
export { Window } from "./components/overlays/window.js"
export type { Completer } from "./components/prompt/completions.js"
export { PromptEditor, type PromptEditorProps } from "./components/prompt/prompt-editor.js"
export type { ControlProps, Tone } from "./components/props.js"
export { Badge, type BadgeProps } from "./components/status/badge.js"
export { ProgressBar, type ProgressBarProps } from "./components/status/progress-bar.js"
export { Spinner, type SpinnerProps } from "./components/status/spinner.js"
export { type Task, TaskList, type TaskListProps } from "./components/status/task-list.js"
export { createRoot, type Root, type RootOptions } from "./create-root.js"
export { useKeyboard, useOnResize, usePaste, useSelectionHandler } from "./hooks/use-events.js"
export { type FocusHandle, type FocusOptions, useFocus } from "./hooks/use-focus.js"
export { type HoverHandle, useHover } from "./hooks/use-hover.js"
export { useRenderer, useTerminalDimensions } from "./hooks/use-renderer.js"
export { useTimeline } from "./hooks/use-timeline.js"
export type { ElementProps } from "./jsx.js"
export { FocusScope, type FocusScopeProps } from "./keymap/focus-scope.js"
export { HelpLine, type HelpLineProps } from "./keymap/help-line.js"
export type { BindingsLayer } from "./keymap/live-layer.js"
export {
  type BoundCommand,
  type CommandsLayer,
  reactiveMatcherFromStore,
  useBindings,
  useCommands,
} from "./keymap/use-bindings.js"
export {
  KeymapProvider,
  type KeymapProviderProps,
  useActiveKeys,
  useKeymap,
  useKeymapSelector,
  usePendingSequence,
} from "./keymap/use-keymap.js"
export { WhichKey, type WhichKeyProps } from "./keymap/which-key.js"
export { type App, type RenderOptions, render } from "./render.js"
export { PluginList, type PluginListProps } from "./slots/plugin-list.js"
export { createReactSlotRegistry, type ReactPlugin, type ReactSlotRegistry } from "./slots/react-slot-registry.js"
export {
  createSlot,
  type ReactSlotOptions,
  Slot,
  type SlotProps,
  SlotProvider,
  type SlotProviderProps,
} from "./slots/slot.js"
export { ThemeProvider, type ThemeProviderProps, useTheme } from "./theme/theme-provider.js"
