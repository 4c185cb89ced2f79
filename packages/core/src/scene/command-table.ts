/** Something that a widget can do, with the keys that run it unless they are rebound. */
export interface WidgetCommand<Widget> {
  /** Keys such as `down` or `ctrl+a`. Help shows the first. */
  readonly keys: readonly string[]
  /** A few words for help. */
  readonly title: string
  /** Returning false passes the key on. */
  run(widget: Widget): unknown
}

/** A widget's commands by name, such as `select.next`. One table drives dispatch, help and rebinding. */
export type CommandTable<Widget> = Readonly<Record<string, WidgetCommand<Widget>>>
