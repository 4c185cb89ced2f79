import type { DevTools } from "../devtools/devtools.js"
import type { CommandTable } from "../scene/tree/command-table.js"
import { INPUT_COMMANDS } from "../widgets/editor/input.js"
import { TEXTAREA_COMMANDS } from "../widgets/editor/textarea.js"
import { SELECT_COMMANDS } from "../widgets/list/select.js"
import { TAB_SELECT_COMMANDS } from "../widgets/list/tab-select.js"
import { SLIDER_COMMANDS } from "../widgets/range/stepping.js"
import { SCROLL_BAR_COMMANDS, SCROLL_COMMANDS } from "../widgets/scroll/scroll-commands.js"
import { WINDOW_COMMANDS } from "../widgets/window.js"

/** What the keys of last resort can do. */
export interface App {
  moveFocus(direction: 1 | -1): boolean
  /** Returns false if the app has chosen not to end on Ctrl+C. */
  interrupt(): boolean
  stopProcess(): void
  readonly devTools: DevTools
}

export const APP_COMMANDS: CommandTable<App> = {
  "focus.next": { title: "next element", keys: ["tab"], run: (app) => app.moveFocus(1) },
  "focus.previous": { title: "previous element", keys: ["shift+tab"], run: (app) => app.moveFocus(-1) },
  "app.interrupt": { title: "quit", keys: ["ctrl+c"], run: (app) => app.interrupt() },
  "app.suspend": { title: "suspend", keys: ["ctrl+z"], run: (app) => app.stopProcess() },
  "debug.console": { title: "console", keys: [], run: ({ devTools }) => devTools.console.toggle() },
  "debug.stats": { title: "frame statistics", keys: [], run: ({ devTools }) => devTools.toggleStats() },
  "debug.inspector": { title: "inspector", keys: [], run: ({ devTools }) => devTools.toggleInspector() },
}

/** The commands of the built-in widgets, which bindings and overrides may name while no such widget exists. */
export const WIDGET_TABLES: readonly CommandTable<never>[] = [
  INPUT_COMMANDS,
  TEXTAREA_COMMANDS,
  SELECT_COMMANDS,
  TAB_SELECT_COMMANDS,
  SCROLL_COMMANDS,
  SCROLL_BAR_COMMANDS.vertical,
  SLIDER_COMMANDS.horizontal,
  WINDOW_COMMANDS,
]
