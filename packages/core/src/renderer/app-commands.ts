import type { Overlays } from "../overlays/overlays.js"
import type { CommandTable } from "../scene/command-table.js"

/** What the keys of last resort can do. */
export interface App {
  moveFocus(direction: 1 | -1): boolean
  /** Returns false if the app has chosen not to end on Ctrl+C. */
  interrupt(): boolean
  stopProcess(): void
  readonly overlays: Overlays
}

export const APP_COMMANDS: CommandTable<App> = {
  "focus.next": { title: "next element", keys: ["tab"], run: (app) => app.moveFocus(1) },
  "focus.previous": { title: "previous element", keys: ["shift+tab"], run: (app) => app.moveFocus(-1) },
  "app.interrupt": { title: "quit", keys: ["ctrl+c"], run: (app) => app.interrupt() },
  "app.suspend": { title: "suspend", keys: ["ctrl+z"], run: (app) => app.stopProcess() },
  "debug.console": { title: "console", keys: [], run: ({ overlays }) => overlays.console.toggle() },
  "debug.stats": { title: "frame statistics", keys: [], run: ({ overlays }) => overlays.toggleStats() },
  "debug.inspector": { title: "inspector", keys: [], run: ({ overlays }) => overlays.toggleInspector() },
}
