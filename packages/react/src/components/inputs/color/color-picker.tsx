import type { BoxRenderable, ColorRules, InputRenderable } from "@quoin/core"
import { readColor } from "@quoin/core/internal"
import { ENTER_KEYS } from "@quoin/core/widget"
import { type ReactNode, useRef, useState } from "react"
import { useFocus } from "../../../hooks/use-focus.js"
import { useRenderer } from "../../../hooks/use-renderer.js"
import { FocusScope } from "../../../keymap/focus-scope.js"
import { useCommands } from "../../../keymap/use-bindings.js"
import { useKeymap } from "../../../keymap/use-keymap.js"
import { useDropdown } from "../../overlays/popup.js"
import { PickerInput } from "../typed/picker-input.js"
import { TypedInput } from "../typed/typed-input.js"
import { type Draft, layoutOf, type TypedControlProps, useDraft } from "../typed/use-draft.js"
import { ColorPanel } from "./color-panel.js"

export interface ColorPickerProps extends TypedControlProps<string>, ColorRules {
  /** Takes one line and one tab stop, with the area and the sliders in a pop-up. */
  compact?: boolean | undefined
}

interface Parts {
  control: TypedControlProps<string>
  draft: Draft<string>
  swatch: ReactNode
  panel: ReactNode
}

/** A colour as `#rrggbb` or `#rrggbbaa`: typed, picked from an area, or mixed in HSV or RGBA. */
export function ColorPicker({
  alpha = true,
  compact,
  placeholder = "#rrggbb",
  ...common
}: ColorPickerProps): ReactNode {
  const { colorDepth } = useRenderer().capabilities
  const draft = useDraft(common, { read: (text) => readColor(text, { alpha }), write: String })
  const hex = readColor(String(common.value ?? "")).value
  const Shape = compact ? Compact : Expanded
  return (
    <Shape
      control={{ ...common, placeholder }}
      draft={draft}
      swatch={colorDepth !== "none" && <box width={4} flexShrink={0} backgroundColor={hex} />}
      panel={<ColorPanel hex={hex} onChange={draft.pick} alpha={alpha} disabled={common.disabled} />}
    />
  )
}

function Expanded({ control, draft, swatch, panel }: Parts): ReactNode {
  const focus = useFocus<InputRenderable>(control)
  return (
    <box {...layoutOf(control)}>
      <TypedInput draft={draft} focus={focus} placeholder={control.placeholder} disabled={control.disabled}>
        {swatch}
      </TypedInput>
      {panel}
    </box>
  )
}

function Compact({ control, draft, swatch, panel }: Parts): ReactNode {
  const dropdown = useDropdown()
  const [before, setBefore] = useState({ value: control.value, draft })
  const open = (): void => {
    setBefore({ value: control.value, draft })
    dropdown.open()
  }
  const cancel = (): void => {
    dropdown.close()
    if (before.draft.issue) draft.edit(before.draft.text)
    else draft.pick(before.value)
  }
  return (
    <PickerInput control={control} draft={draft} dropdown={{ ...dropdown, open }} noun="picker" preview={swatch}>
      <ColorDialog onAccept={dropdown.close} onCancel={cancel}>
        {panel}
      </ColorDialog>
    </PickerInput>
  )
}

interface ColorDialogProps {
  onAccept(): void
  onCancel(): void
  children: ReactNode
}

/** Keeps the focus among the parts of a colour's pop-up, and gives it back when that closes. */
function ColorDialog({ onAccept, onCancel, children }: ColorDialogProps): ReactNode {
  const keymap = useKeymap()
  const scope = useRef<BoxRenderable>(null)
  useCommands(
    {
      "color.next": {
        title: "next part",
        hint: "next",
        keys: ["tab", "down"],
        run: () => keymap.dispatchCommand("focus.next"),
      },
      "color.previous": {
        title: "previous part",
        hint: false,
        keys: ["up"],
        run: () => keymap.dispatchCommand("focus.previous"),
      },
      "color.accept": { title: "keep the colour", hint: "keep", keys: [...ENTER_KEYS, "space"], run: onAccept },
      "color.cancel": { title: "take the colour back", hint: "cancel", keys: ["escape"], run: onCancel },
    },
    { targetRef: scope },
  )
  return (
    <FocusScope ref={scope} paddingX={1}>
      {children}
    </FocusScope>
  )
}
