import type { CommandTable } from "../scene/command-table.js"
import { INPUT_COMMANDS } from "./input.js"
import { SCROLL_BAR_COMMANDS, SCROLL_COMMANDS } from "./scroll-commands.js"
import { SELECT_COMMANDS } from "./select.js"
import { SLIDER_COMMANDS } from "./slider-commands.js"
import { TAB_SELECT_COMMANDS } from "./tab-select.js"
import { TEXTAREA_COMMANDS } from "./textarea.js"
import { WINDOW_COMMANDS } from "./window.js"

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
