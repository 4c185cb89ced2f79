import {
  type ColorInput,
  type CommandTable,
  type MouseEvent,
  type RenderContext,
  TextAttributes,
  type TextOptions,
  TextRenderable,
} from "@quoin/core"

export interface PressableOptions extends TextOptions {
  onPress(): void
  /** Its colour while it has the focus, which also shows without colour. */
  accent: ColorInput
}

const COMMANDS: CommandTable<Pressable> = {
  "button.press": { title: "press", hint: true, keys: ["return", "space", "linefeed"], run: (it) => it.onPress() },
}

/** A line of text that Enter, Space or a click presses: a button, a checkbox or a header. */
export class Pressable extends TextRenderable {
  onPress: () => void
  accent: ColorInput

  constructor(ctx: RenderContext, options: PressableOptions) {
    super(ctx, { focusable: true, selectable: false, truncate: true, ...options })
    this.onPress = options.onPress
    this.accent = options.accent
    const showFocus = (): void => {
      this.fg = this.focused ? this.accent : undefined
      this.attributes = this.focused ? TextAttributes.INVERSE : TextAttributes.NONE
    }
    this.on("focused", showFocus).on("blurred", showFocus)
  }

  override get commands(): CommandTable<Pressable> {
    return COMMANDS
  }

  override onMouseEvent(event: MouseEvent): void {
    if (event.type === "click") this.onPress()
  }
}
