import { type BoxOptions, BoxRenderable, type CommandTable, type RenderContext, trapFocus } from "@quoin/core"

export interface PopupOptions extends BoxOptions {
  onDismiss(): void
}

const COMMANDS: CommandTable<Popup> = {
  "scope.dismiss": { title: "close", hint: true, keys: ["escape"], run: (popup) => popup.onDismiss() },
}

/** A box that holds the focus for as long as it shows. */
export class Popup extends BoxRenderable {
  onDismiss: () => void

  constructor(ctx: RenderContext, options: PopupOptions) {
    super(ctx, { focusable: true, ...options })
    this.onDismiss = options.onDismiss
    this.once("destroyed", trapFocus(this))
  }

  override get commands(): CommandTable<Popup> {
    return COMMANDS
  }
}
