import { type Chord, formatChord, parseKey } from "../../keymap/parse-key.js"
import type { Size } from "../../layout/layout-style.js"
import type { Description } from "../../scene/tree/aria.js"
import type { CommandTable, WidgetCommand } from "../../scene/tree/command-table.js"
import { boxOf } from "../../scene/tree/element-box.js"
import { defineProps, HANDLER, oneOf, type PropTable, type WithDefaults } from "../../scene/tree/props.js"
import type { RenderContext } from "../../scene/tree/render-context.js"
import type { RenderableOptions } from "../../scene/tree/renderable-options.js"
import type { WrapMode } from "../../text/wrap.js"
import { type EditorProps, EditorRenderable } from "./editor.js"
import { EDITOR_COMMANDS, type Editor, editCommand } from "./editor-commands.js"

function rowCommand(
  title: string,
  keys: string[],
  direction: 1 | -1,
  unit: "row" | "page",
  extend: boolean,
): WidgetCommand<Editor> {
  const run = (editor: Editor): boolean => editor.moveRows(direction * (unit === "page" ? editor.height : 1), extend)
  return { title, keys, run, fallsThrough: true }
}

export const TEXTAREA_COMMANDS = {
  ...EDITOR_COMMANDS,
  "textarea.move-up": rowCommand("up", ["up", "ctrl+p"], -1, "row", false),
  "textarea.move-down": rowCommand("down", ["down", "ctrl+n"], 1, "row", false),
  "textarea.select-up": rowCommand("select up", ["shift+up"], -1, "row", true),
  "textarea.select-down": rowCommand("select down", ["shift+down"], 1, "row", true),
  "textarea.page-up": rowCommand("page up", ["pageup"], -1, "page", false),
  "textarea.page-down": rowCommand("page down", ["pagedown"], 1, "page", false),
  "textarea.newline": {
    ...editCommand("new line", ["return", "shift+return", "ctrl+j"], (model) => model.insert("\n")),
    hint: true,
  },
  "textarea.submit": {
    title: "submit",
    keys: ["meta+return", "ctrl+return"],
    fallsThrough: true,
    run: (textarea: { submit(): boolean }): boolean => textarea.submit(),
  },
} as const

/** What a key binding of a textarea can do. */
export type TextareaAction =
  | `move-${"left" | "right" | "up" | "down"}`
  | `select-${"left" | "right" | "up" | "down" | "all"}`
  | `${"" | "select-"}${"word-backward" | "word-forward" | "line-home" | "line-end" | "buffer-home" | "buffer-end"}`
  | `delete-${"word-backward" | "word-forward" | "to-space" | "to-line-start" | "to-line-end"}`
  | "page-up"
  | "page-down"
  | "backspace"
  | "delete"
  | "yank"
  | "undo"
  | "redo"
  | "newline"
  | "submit"

interface TextareaProps {
  wrapMode?: WrapMode | undefined
  /** Keys to bind besides the usual ones, or in their place. */
  keyBindings?: readonly KeyBinding<TextareaAction>[] | undefined
  onSubmit?: ((value: string) => void) | undefined
  /** Called on each edit. Read `plainText` for the text; it is joined only when asked for. */
  onContentChange?: (() => void) | undefined
  onCursorChange?: (() => void) | undefined
}

export interface TextareaOptions extends RenderableOptions, EditorProps, TextareaProps {
  initialValue?: string | undefined
}

const NATURAL_WIDTH = 40
/** Without a height of its own it grows with its text, up to this. */
const MAX_NATURAL_HEIGHT = 500

export interface TextareaRenderable extends WithDefaults<TextareaProps, "wrapMode"> {}

/** Editable text of many lines. */
export class TextareaRenderable extends EditorRenderable {
  /** @internal */
  commandTable: CommandTable<TextareaRenderable> = TEXTAREA_COMMANDS
  /** @internal The bindings that the table was made for, as JSON. */
  tableSource = "[]"
  #hasInitialValue = false

  constructor(ctx: RenderContext, options: TextareaOptions = {}) {
    // It scrolls, so it may shrink below the height of its text.
    super(ctx, { overflow: "hidden", minHeight: 1, ...options }, true)
    this.view.wrapMode = this.wrapMode
    applyProps(this, options)
    this.initialValue = options.initialValue
  }

  /** Counts once. Solid makes an element first, and gives it its props afterwards. */
  set initialValue(text: string | undefined) {
    if (text === undefined || this.#hasInitialValue) return
    this.#hasInitialValue = true
    this.setText(text)
  }

  /** Does what the `submit` action does. Returns whether anyone listens for it. */
  submit(): boolean {
    this.onSubmit?.(this.plainText)
    return this.onSubmit !== undefined
  }

  override describe(): Description {
    return { role: "textbox", state: { multiline: true }, value: this.plainText || this.placeholder }
  }

  override measure(maxWidth: number): Size {
    const { height, maxHeight } = boxOf(this).style
    const limit = [height, maxHeight].find((length) => typeof length === "number") ?? MAX_NATURAL_HEIGHT
    // Rows are counted at the full width that it may be stretched to.
    const width = Number.isFinite(maxWidth) ? maxWidth : NATURAL_WIDTH
    const { lineCount } = this.model.document
    let rows = lineCount >= limit ? limit : 0
    for (let line = 0; line < lineCount && rows < limit; line++) rows += this.view.rowsOf(line, width).length
    return { width, height: Math.min(rows, limit) }
  }

  override get commands(): CommandTable<TextareaRenderable> {
    return this.commandTable
  }

  /** @internal */
  edited(textChanged: boolean, caretMoved: boolean): void {
    if (textChanged) this.onContentChange?.()
    if (caretMoved) this.onCursorChange?.()
  }
}

const applyProps = defineProps(TextareaRenderable, {
  wrapMode: {
    fallback: "word",
    parse: oneOf("word", "char", "none"),
    changed(textarea, wrapMode: WrapMode) {
      textarea.view.wrapMode = wrapMode
      textarea.refresh()
    },
  },
  keyBindings: {
    changed(textarea, bindings: readonly KeyBinding[] | undefined) {
      // A list that is written in place is new in each render, and a new table has to be compiled again.
      const source = JSON.stringify(bindings ?? [])
      if (source === textarea.tableSource) return
      textarea.commandTable = withKeyBindings<TextareaRenderable>(TEXTAREA_COMMANDS, bindings ?? [])
      textarea.tableSource = source
    },
  },
  onSubmit: HANDLER,
  onContentChange: HANDLER,
  onCursorChange: HANDLER,
} satisfies PropTable<TextareaRenderable, TextareaProps>)

/** Binds a key to one of a widget's commands, named without the part before the dot. */
export interface KeyBinding<Action extends string = string> extends Chord {
  readonly action: Action
}

const actionOf = (command: string): string => command.slice(command.indexOf(".") + 1)
const spell = (key: string): string => formatChord(parseKey(key))

/** A table in which each bound key runs its new command, and no longer its old one. */
function withKeyBindings<Widget>(table: CommandTable<Widget>, bindings: readonly KeyBinding[]): CommandTable<Widget> {
  const actions = Object.keys(table).map(actionOf)
  const unknown = bindings.find(({ action }) => !actions.includes(action))
  if (unknown)
    throw new TypeError(`${JSON.stringify(unknown.action)} is not an action. Use one of ${actions.join(", ")}.`)

  const rebound = new Map(bindings.map((binding) => [spell(formatChord(binding)), binding.action]))
  return Object.fromEntries(
    Object.entries(table).map(([name, command]) => {
      const added = [...rebound].filter(([, action]) => action === actionOf(name)).map(([key]) => key)
      return [name, { ...command, keys: [...added, ...command.keys.filter((key) => !rebound.has(spell(key)))] }]
    }),
  )
}
