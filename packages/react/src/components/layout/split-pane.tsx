import type { BoxRenderable, Length } from "@quoin/core"
import { clamp } from "@quoin/core/widget"
import { type ReactNode, useRef, useState } from "react"
import { useFocus } from "../../hooks/use-focus.js"
import { useHover } from "../../hooks/use-hover.js"
import { useCommands } from "../../keymap/use-bindings.js"
import { useTheme } from "../../theme/theme-provider.js"
import type { OuterProps } from "../props.js"

export interface SplitPaneProps extends OuterProps {
  /** The two panes. Nest split panes for more. */
  children: readonly [ReactNode, ReactNode]
  /** Defaults to `row`, which puts them side by side. */
  direction?: "row" | "column" | undefined
  /** That of the first pane. Cells stay cells when the whole is resized, and a share stays a share. Defaults to half. */
  initialSize?: Length | undefined
  /** The fewest cells of either pane. Defaults to 1. */
  minSize?: number | undefined
  /** Called when the user has moved the line, with a size that can be the next `initialSize`. */
  onResize?: ((size: Length) => void) | undefined
}

const AXES = {
  row: { size: "width", min: "minWidth", place: "x", side: "left", back: "left", on: "right" },
  column: { size: "height", min: "minHeight", place: "y", side: "top", back: "up", on: "down" },
} as const

/** Two panes with a line between them, which is dragged, or focused and moved by the arrows. */
export function SplitPane(props: SplitPaneProps): ReactNode {
  const { children, direction = "row", initialSize = "50%", minSize = 1, onResize, ...outer } = props
  if (children?.length !== 2) throw new TypeError("A split pane takes two children. Nest split panes for more.")
  const { colors, borderStyle } = useTheme()
  const { ref, elementRef: line, focused } = useFocus()
  const { hovered, hoverProps } = useHover()
  const whole = useRef<BoxRenderable>(null)
  const [size, setSize] = useState(initialSize)
  const axis = AXES[direction]

  const moveBy = (distance: number): void => {
    const total = whole.current![axis.size]
    const now = line.current![axis.place] - whole.current![axis.place]
    const cells = clamp(now + distance, minSize, total - 1 - minSize)
    if (cells === now || total === 0) return
    const next: Length = typeof size === "number" ? cells : `${(100 * cells) / total}%`
    setSize(next)
    onResize?.(next)
  }
  useCommands(
    {
      [`split.${axis.back}`]: { title: `line ${axis.back}`, hint: "resize", keys: [axis.back], run: () => moveBy(-1) },
      [`split.${axis.on}`]: { title: `line ${axis.on}`, hint: "resize", keys: [axis.on], run: () => moveBy(1) },
    },
    { targetRef: line },
  )
  const pane = { overflow: "hidden", [axis.min]: minSize } as const
  return (
    <box flexGrow={outer.height === undefined ? 1 : 0} overflow="hidden" {...outer}>
      <box ref={whole} flexDirection={direction} flexGrow={1} overflow="hidden">
        <box {...pane} {...{ [axis.size]: size }} flexShrink={1}>
          {children[0]}
        </box>
        <box
          ref={ref}
          aria-role="separator"
          aria-label="resize"
          flexShrink={0}
          border={[axis.side]}
          borderStyle={borderStyle}
          borderColor={focused || hovered ? colors.accent : colors.border}
          onMouseDrag={(event) => moveBy(event[axis.place] - line.current![axis.place])}
          {...hoverProps}
        />
        <box {...pane} flexBasis={0} flexGrow={1}>
          {children[1]}
        </box>
      </box>
    </box>
  )
}
