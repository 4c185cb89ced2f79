import type { CommandTable, WidgetCommand } from "../../scene/tree/command-table.js"
import type { EditModel } from "./edit-model.js"
import {
  blankDelimitedWordBefore,
  documentEnd,
  documentStart,
  graphemeAfter,
  graphemeBefore,
  keystrokeBefore,
  lineEnd,
  lineStart,
  type Motion,
  wordAfter,
  wordBefore,
} from "./motions.js"

/** What the commands need of an input or a textarea. */
export interface Editor {
  readonly height: number
  edit(change: (model: EditModel) => void): void
  moveRows(count: number, extend: boolean): boolean
}

type Command = WidgetCommand<Editor>

export function editCommand(title: string, keys: string[], change: (model: EditModel) => void): Command {
  return { title, keys, run: (editor) => editor.edit(change) }
}

const move = (title: string, keys: string[], motion: Motion): Command =>
  editCommand(title, keys, (model) => model.move(motion))
const select = (title: string, keys: string[], motion: Motion): Command =>
  editCommand(title, keys, (model) => model.move(motion, true))
const kill = (title: string, keys: string[], motion: Motion): Command =>
  editCommand(title, keys, (model) => model.delete(motion, true))

/** An arrow goes to the near end of a selection before it goes on. */
function step(title: string, keys: string[], motion: Motion, end: 0 | 1): Command {
  return editCommand(title, keys, (model) =>
    model.hasSelection ? model.moveTo(model.selection[end]) : model.move(motion),
  )
}

/** At the end of a line, the line break is what remains to be killed. */
const restOfLine: Motion = (document, from) =>
  from.offset < document.line(from.line).length ? lineEnd(document, from) : graphemeAfter(document, from)

/** The keys of every editor: those of readline, and those of desktop text fields. */
export const EDITOR_COMMANDS = {
  "editor.move-left": step("left", ["left", "ctrl+b"], graphemeBefore, 0),
  "editor.move-right": step("right", ["right", "ctrl+f"], graphemeAfter, 1),
  "editor.word-backward": move("previous word", ["ctrl+left", "meta+left", "meta+b"], wordBefore),
  "editor.word-forward": move("next word", ["ctrl+right", "meta+right", "meta+f"], wordAfter),
  "editor.line-home": move("start of line", ["home", "ctrl+a"], lineStart),
  "editor.line-end": move("end of line", ["end", "ctrl+e"], lineEnd),
  "editor.buffer-home": move("start of text", ["ctrl+home"], documentStart),
  "editor.buffer-end": move("end of text", ["ctrl+end"], documentEnd),
  "editor.select-left": select("select left", ["shift+left"], graphemeBefore),
  "editor.select-right": select("select right", ["shift+right"], graphemeAfter),
  "editor.select-word-backward": select("select previous word", ["ctrl+shift+left", "meta+shift+left"], wordBefore),
  "editor.select-word-forward": select("select next word", ["ctrl+shift+right", "meta+shift+right"], wordAfter),
  "editor.select-line-home": select("select to start of line", ["shift+home"], lineStart),
  "editor.select-line-end": select("select to end of line", ["shift+end"], lineEnd),
  "editor.select-buffer-home": select("select to start of text", ["ctrl+shift+home"], documentStart),
  "editor.select-buffer-end": select("select to end of text", ["ctrl+shift+end"], documentEnd),
  "editor.select-all": editCommand("select all", ["meta+a", "super+a"], (model) => {
    model.move(documentStart)
    model.move(documentEnd, true)
  }),
  "editor.backspace": editCommand("delete left", ["backspace", "shift+backspace"], (model) =>
    model.delete(keystrokeBefore),
  ),
  "editor.delete": editCommand("delete right", ["delete", "ctrl+d"], (model) => model.delete(graphemeAfter)),
  "editor.delete-word-backward": kill("delete previous word", ["meta+backspace", "ctrl+backspace"], wordBefore),
  "editor.delete-word-forward": kill("delete next word", ["meta+d", "ctrl+delete"], wordAfter),
  "editor.delete-to-space": kill("delete back to a space", ["ctrl+w"], blankDelimitedWordBefore),
  "editor.delete-to-line-start": kill("delete to start of line", ["ctrl+u"], lineStart),
  "editor.delete-to-line-end": kill("delete to end of line", ["ctrl+k"], restOfLine),
  "editor.yank": editCommand("put back deleted text", ["ctrl+y"], (model) => model.yank()),
  "editor.undo": editCommand("undo", ["meta+z", "ctrl+_", "ctrl+-", "ctrl+/", "super+z"], (model) => model.undo()),
  "editor.redo": editCommand("redo", ["meta+shift+z", "shift+super+z"], (model) => model.redo()),
} as const satisfies CommandTable<Editor>
