import {
  type DragNumberOptions,
  DragNumberRenderable,
  InputRenderable,
  type LayoutStyle,
  SliderRenderable,
  type StyledText,
  type Theme,
  WindowRenderable,
} from "@quoin/core"
import { close, open, type TextProps, text } from "../frames/directives.js"
import type { ColumnWidth, FrameBuilder } from "./frame-builder.js"
import type { Memory, WidgetState } from "./memory.js"
import { Popup } from "./popup.js"
import { Pressable } from "./pressable.js"

/** What has happened to a widget that holds a value. Keep `value`, and pass it again in the next frame. */
export interface Edit<Value> {
  readonly value: Value
  readonly changed: boolean
}

interface WindowOptions extends Pick<LayoutStyle, "left" | "top" | "width" | "height"> {
  /** Gives it a close button. */
  readonly closable?: boolean | undefined
}

type Range = Pick<DragNumberOptions, "min" | "max" | "step" | "format">
type Body = () => void

/** @internal */
export interface UiParts {
  readonly builder: FrameBuilder
  readonly memory: Memory
  readonly theme: Theme
  /** Where a pop-up that is opened now goes. */
  anchor(): { readonly x: number; readonly y: number }
}

/** The widgets of one frame. A widget is known by its label, within the windows, nodes and `withId` calls around it. */
export class Ui {
  readonly #parts: UiParts

  /** @internal */
  constructor(parts: UiParts) {
    this.#parts = parts
  }

  /** Tells apart the widgets in `body` from others with the same labels. */
  withId<Result>(key: string | number, body: () => Result): Result {
    return this.#parts.builder.withId(key, body)
  }

  /** The place and the size are where it starts; the user may change them. Stop calling it once it says `closed`. */
  window(title: string, { closable, ...box }: WindowOptions, body: Body): { readonly closed: boolean } {
    const { builder, theme } = this.#parts
    const { id, state, events } = this.#widget("window", title)
    const onClose = closable ? () => note(state, { pressed: true }) : undefined
    const frame = { element: WindowRenderable, title: ` ${title} `, ...this.#frame, titleColor: theme.colors.accent }
    builder.overlay(open(id, { ...frame, onClose, ...box }), () =>
      builder.nest(open({ overflow: "scroll", flexGrow: 1, paddingLeft: 1 }), () => this.withId(title, body)),
    )
    return { closed: events.pressed === true }
  }

  /** Opens the pop-up of this name, which must be called in the same scope. */
  openPopup(name: string): void {
    const { builder, memory, anchor } = this.#parts
    Object.assign(memory.stateOf(builder.idOf("popup", name)), { isOpen: true, at: anchor() })
    memory.sawChange = true
  }

  /** Draws nothing until it is opened. Escape, a press outside it or `close` ends it. Returns whether it is open. */
  popup(name: string, body: (close: () => void) => void): boolean {
    const { builder, memory, theme } = this.#parts
    const { id, state } = this.#widget("popup", name)
    const dismiss = (): void => {
      state.isOpen = false
      memory.sawChange = true
    }
    if (!state.isOpen) return false
    const backdrop = open(`${id} backdrop`, {
      floating: { attachTo: "root" },
      width: "100%",
      height: "100%",
      onMouseDown: dismiss,
    })
    const look = { ...this.#frame, border: true, paddingX: 1, backgroundColor: theme.colors.surface }
    builder.overlay(backdrop, () => {})
    builder.overlay(
      open(id, { element: Popup, floating: { attachTo: "root", offset: state.at }, ...look, onDismiss: dismiss }),
      () => this.withId(name, () => body(dismiss)),
    )
    return true
  }

  /** A framed area that scrolls. */
  panel(name: string, layout: LayoutStyle, body: Body): void {
    const { builder } = this.#parts
    const props = { overflow: "scroll", border: true, ...this.#frame, ...builder.nextCell(), ...layout } as const
    builder.nest(open(builder.claim("panel", name), props), () => this.withId(name, body))
  }

  /** Puts the widgets of `body` side by side, each as wide as its entry says, or else as it likes. */
  row(widths: readonly ColumnWidth[], body: Body): void {
    const { builder } = this.#parts
    builder.nest(open({ flexDirection: "row", columnGap: 1, ...builder.nextCell() }), body, widths)
  }

  /** Puts them under one another again, within a row. */
  column(body: Body): void {
    const { builder } = this.#parts
    builder.nest(open(builder.nextCell()), body)
  }

  /** One line, cut off where it does not fit. */
  label(content: string | StyledText, props?: TextProps): void {
    this.text(content, { truncate: true, ...props })
  }

  /** Text that wraps. */
  text(content: string | StyledText, props?: TextProps): void {
    const { builder } = this.#parts
    builder.add(text(content, { ...builder.nextCell(), ...props }))
  }

  /** Returns whether it was pressed. */
  button(label: string): boolean {
    const widget = this.#widget("button", label)
    this.#pressable(widget, `[ ${label} ]`)
    return widget.events.pressed === true
  }

  checkbox(label: string, checked: boolean): Edit<boolean> {
    const { marks } = this.#parts.theme
    const widget = this.#widget("checkbox", label)
    const changed = widget.events.pressed === true
    const value = changed !== checked
    this.#pressable(widget, `${value ? marks.checked : marks.unchecked} ${label}`)
    return { value, changed }
  }

  /** `name` is not drawn, here or by `number` and `textbox`: put a label before it. */
  slider(name: string, given: number, { format = String, ...range }: Range = {}): Edit<number> {
    const { builder, theme } = this.#parts
    const { id, edit, onChange } = this.#editor("slider", name, given)
    const track = { element: SliderRenderable, flexGrow: 1, foregroundColor: theme.colors.accent }
    // The track keeps its length while the number changes.
    const minWidth = Math.max(format(range.min ?? 0).length, format(range.max ?? 100).length)
    builder.nest(open({ flexDirection: "row", columnGap: 1, ...builder.nextCell() }), () =>
      builder.add(
        open(id, { ...track, ...range, value: edit.value, onChange }),
        close(),
        text(format(edit.value), { flexShrink: 0, minWidth }),
      ),
    )
    return edit
  }

  /** A number that is dragged sideways. */
  number(name: string, given: number, range: Range = {}): Edit<number> {
    const { builder } = this.#parts
    const { id, edit, onChange } = this.#editor("number", name, given)
    builder.add(
      open(id, { element: DragNumberRenderable, ...builder.nextCell(), ...range, value: edit.value, onChange }),
      close(),
    )
    return edit
  }

  textbox(
    name: string,
    given: string,
    options: { readonly placeholder?: string } = {},
  ): Edit<string> & { readonly submitted: boolean } {
    const { builder, theme } = this.#parts
    const { id, edit, onChange: onInput, state, events } = this.#editor("textbox", name, given)
    const onSubmit = (): void => note(state, { submitted: true })
    const input = { element: InputRenderable, flexGrow: 1, backgroundColor: theme.colors.highlight, ...options }
    builder.nest(open({ flexDirection: "row", columnGap: 1, ...builder.nextCell() }), () =>
      builder.add(
        text(theme.marks.pointer, { flexShrink: 0, fg: theme.colors.muted }),
        open(id, { ...input, value: edit.value, onInput, onSubmit }),
        close(),
      ),
    )
    return { ...edit, submitted: events.submitted === true }
  }

  /** A line that folds. Returns whether it is open, so that what follows can depend on it. */
  header(label: string, { expanded = false }: { readonly expanded?: boolean } = {}): boolean {
    const { marks } = this.#parts.theme
    const widget = this.#widget("header", label)
    widget.state.isOpen = (widget.state.isOpen ?? expanded) !== (widget.events.pressed === true)
    this.#pressable(widget, `${widget.state.isOpen ? marks.down : marks.right} ${label}`)
    return widget.state.isOpen
  }

  /** A header whose `body` is indented, and has a scope of its own. */
  treeNode(label: string, body: Body, options?: { readonly expanded?: boolean }): boolean {
    const { builder } = this.#parts
    let isOpen = false
    builder.nest(open(builder.idOf("treeNode", label), builder.nextCell()), () => {
      isOpen = this.header(label, options)
      if (isOpen) builder.nest(open({ paddingLeft: 2 }), () => this.withId(label, body))
    })
    return isOpen
  }

  get #frame(): Pick<WindowRenderable, "borderStyle" | "borderColor" | "focusedBorderColor"> {
    const { colors, borderStyle } = this.#parts.theme
    return { borderStyle, borderColor: colors.border, focusedBorderColor: colors.accent }
  }

  #widget(kind: string, label: string): Widget {
    const { builder, memory } = this.#parts
    const id = builder.claim(kind, label)
    const state = memory.stateOf(id)
    return { id, state, events: memory.takeEvents(state) }
  }

  #editor<Value>(
    kind: string,
    name: string,
    given: Value,
  ): Widget & { edit: Edit<Value>; onChange(value: Value): void } {
    const widget = this.#widget(kind, name)
    const { value = given } = widget.events as { value?: Value }
    return {
      ...widget,
      edit: { value, changed: value !== given },
      onChange: (next) => note(widget.state, { value: next }),
    }
  }

  #pressable({ id, state }: Widget, content: string): void {
    const { builder, theme } = this.#parts
    const onPress = (): void => note(state, { pressed: true })
    builder.add(
      open(id, {
        element: Pressable,
        alignSelf: "flex-start",
        ...builder.nextCell(),
        content,
        accent: theme.colors.accent,
        onPress,
      }),
      close(),
    )
  }
}

interface Widget {
  readonly id: string
  readonly state: WidgetState
  readonly events: WidgetState["pending"]
}

function note(state: WidgetState, event: WidgetState["pending"]): void {
  state.pending = { ...state.pending, ...event }
}
