import type { CommandTable } from "../scene/command-table.js"
import { INPUT_COMMANDS } from "./input.js"
import { SCROLL_COMMANDS } from "./scroll-box.js"
import { SELECT_COMMANDS } from "./select.js"
import { SLIDER_COMMANDS } from "./slider-commands.js"
import { TEXTAREA_COMMANDS } from "./textarea.js"

/** The commands of the built-in widgets, which bindings and overrides may name while no such widget exists. */
export const WIDGET_TABLES: readonly CommandTable<never>[] = [
  INPUT_COMMANDS,
  TEXTAREA_COMMANDS,
  SELECT_COMMANDS,
  SCROLL_COMMANDS,
  SLIDER_COMMANDS.horizontal,
]
