import type { KeyEvent } from "../../input/key-event.js"

/**
 * In place of a key, for type-ahead: any character that nothing else binds. While they follow each other quickly, the
 * command gets all of them as its `text`, and gets each before any other binding does.
 */
export const ANY_TEXT = "<text>"

/** What has run a command. */
export interface CommandInput {
  /** The key, if one did. */
  readonly event: KeyEvent | undefined
  /** What has been typed so far, for a command that is bound to `<text>`. */
  readonly text?: string | undefined
}

/** How a command shows in help and in the palette. */
export interface CommandHelp {
  /** A few words. Defaults to its name. */
  readonly title?: string | undefined
  /**
   * Puts it on the help line, under its title or under a label. Commands with one label share an entry, as in
   * `↑/↓ move`. A layer's command is there by default if it has a title; a widget's is not.
   */
  readonly hint?: boolean | string | undefined
  /** Says that it often passes its key on, so that help also lists what lies behind it. */
  readonly fallsThrough?: boolean | undefined
  /** The app's own data. The queries hand it back. */
  readonly metadata?: Readonly<Record<string, unknown>> | undefined
}

/** Something that a widget can do, with the keys that run it unless they are rebound. */
export interface WidgetCommand<Widget> extends CommandHelp {
  /** Keys such as `down` or `ctrl+a`. The help line shows the first. */
  readonly keys: readonly string[]
  readonly title: string
  /** Returning false passes the key on. */
  run(widget: Widget, input?: CommandInput): unknown
}

/** A widget's commands by name, such as `select.next`. One table drives dispatch, help and rebinding. */
export type CommandTable<Widget> = Readonly<Record<string, WidgetCommand<Widget>>>
