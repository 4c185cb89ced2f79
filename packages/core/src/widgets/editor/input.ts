import { ENTER_KEYS } from "../../input/key-event.js"
import type { Size } from "../../layout/layout-style.js"
import type { Description } from "../../scene/tree/aria.js"
import type { CommandTable } from "../../scene/tree/command-table.js"
import { defineProps, HANDLER, type PropTable } from "../../scene/tree/props.js"
import type { RenderContext } from "../../scene/tree/render-context.js"
import type { RenderableEventMap } from "../../scene/tree/renderable.js"
import type { RenderableOptions } from "../../scene/tree/renderable-options.js"
import { countGraphemes } from "../../text/graphemes.js"
import { type EditorProps, EditorRenderable } from "./editor.js"
import { EDITOR_COMMANDS } from "./editor-commands.js"

export const InputRenderableEvents = { INPUT: "input", CHANGE: "change", ENTER: "enter" } as const

interface InputEventMap extends RenderableEventMap {
  input: [value: string]
  change: [value: string]
  enter: [value: string]
}

interface InputProps {
  /** What each grapheme shows as, for a password. */
  mask?: string | undefined
  /** Called on each edit. */
  onInput?: ((value: string) => void) | undefined
  /** Called on blur or Enter, if the user has changed the value. */
  onChange?: ((value: string) => void) | undefined
  /** Called on Enter. */
  onSubmit?: ((value: string) => void) | undefined
}

export interface InputOptions extends RenderableOptions, EditorProps, InputProps {
  value?: string | undefined
}

/** Its width where nothing else decides it. */
const NATURAL_WIDTH = 20

export const INPUT_COMMANDS: CommandTable<InputRenderable> = {
  ...EDITOR_COMMANDS,
  // Unless the app listens for it, Enter goes on to whatever holds the input, such as a form.
  "input.submit": { title: "submit", keys: ENTER_KEYS, fallsThrough: true, run: (input) => input.submit() },
}

export interface InputRenderable extends InputProps {}

/** A single line of editable text. */
export class InputRenderable extends EditorRenderable<InputEventMap> {
  /** The value before the edits that `change` has not reported yet; undefined while there are none. */
  #unchangedValue: string | undefined
  #value = ""

  constructor(ctx: RenderContext, options: InputOptions = {}) {
    super(ctx, options, false)
    applyProps(this, options)
    this.value = options.value
  }

  override describe(): Description {
    const { mask, value } = this
    return { role: "textbox", value: (mask ? mask.repeat(countGraphemes(value)) : value) || this.placeholder }
  }

  get value(): string {
    return this.plainText
  }

  set value(value: string | undefined) {
    this.setText(String(value ?? ""))
  }

  override setText(text: string): void {
    super.setText(text)
    this.#value = this.plainText
  }

  /** Does what Enter does. Returns whether anyone listens for it. */
  submit(): boolean {
    const { value } = this
    this.#reportChange()
    const heard = this.emit("enter", value)
    this.onSubmit?.(value)
    return heard || this.onSubmit !== undefined
  }

  override measure(maxWidth: number): Size {
    return { width: Math.min(maxWidth, NATURAL_WIDTH), height: 1 }
  }

  override get commands(): CommandTable<InputRenderable> {
    return INPUT_COMMANDS
  }

  override willBlur(): void {
    this.#reportChange()
  }

  /** @internal */
  edited(textChanged: boolean): void {
    if (!textChanged) return
    const { value } = this
    this.#unchangedValue ??= this.#value
    this.#value = value
    this.emit("input", value)
    this.onInput?.(value)
  }

  #reportChange(): void {
    const { value } = this
    const before = this.#unchangedValue ?? value
    this.#unchangedValue = undefined
    if (before === value) return
    this.emit("change", value)
    this.onChange?.(value)
  }
}

const applyProps = defineProps(InputRenderable, {
  mask: {
    changed(input, mask: string | undefined) {
      input.view.mask = mask
      input.refresh()
    },
  },
  onInput: HANDLER,
  onChange: HANDLER,
  onSubmit: HANDLER,
} satisfies PropTable<InputRenderable, InputProps>)
