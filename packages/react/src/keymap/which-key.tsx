import type { Floating } from "@quoin/core"
import { LAYERS } from "@quoin/core/internal"
import { type ReactNode, useLayoutEffect } from "react"
import { useTerminalDimensions } from "../hooks/use-renderer.js"
import { useTheme } from "../theme/theme-provider.js"
import { arrangeTable, keyLabel } from "./arrange-keys.js"
import { KeyList } from "./key-list.js"
import { useActiveKeys, useKeymap, usePendingSequence } from "./use-keymap.js"

export interface WhichKeyProps {
  /** Where it stands. By default along the bottom of the screen, above all else. */
  floating?: Floating | undefined
  /** Defaults to the terminal's width. */
  width?: number | undefined
}

const AT_BOTTOM: Floating = {
  attachTo: "root",
  attachPoints: { element: "left-bottom", parent: "left-bottom" },
  zIndex: LAYERS.whichKey,
}

function Panel({ sequence, floating = AT_BOTTOM, width }: WhichKeyProps & { sequence: readonly string[] }): ReactNode {
  const keymap = useKeymap()
  const screen = useTerminalDimensions()
  const { colors, marks, borderStyle } = useTheme()
  const entries = useActiveKeys().map(({ key, title = "more", continues }) => ({
    shortcuts: [{ key: keyLabel(key, marks), run: () => keymap.dispatchKey(key) }],
    label: continues ? `${title} ${marks.pending}` : title,
  }))
  // After every render, as each key of a sequence starts the timeout anew.
  useLayoutEffect(() => keymap.holdPendingSequence())
  return (
    <box
      floating={floating}
      width={width ?? screen.width}
      paddingX={1}
      borderStyle={borderStyle}
      borderColor={colors.border}
      backgroundColor={colors.surface}
      title={` ${keyLabel(sequence.join(" "), marks)} `}
      titleColor={colors.accent}
      onMouseDown={(event) => event.preventDefault()}
    >
      <KeyList arrange={(room) => arrangeTable(entries, room)} keyColor={colors.accent} labelColor={colors.text} />
    </box>
  )
}

/** While a sequence is pending, shows the keys that go on with it, and keeps it from timing out. A click presses one. */
export function WhichKey(props: WhichKeyProps): ReactNode {
  const sequence = usePendingSequence()
  return sequence.length > 0 && <Panel {...props} sequence={sequence} />
}
