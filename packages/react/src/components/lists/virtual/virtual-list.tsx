import { type MouseEvent, stringWidth } from "@quoin/core"
import { layerOfTable, SCROLL_COMMANDS } from "@quoin/core/internal"
import { clamp, ENTER_KEYS, NO_ROW } from "@quoin/core/widget"
import { type Key, memo, type ReactNode, useRef } from "react"
import { useFocus } from "../../../hooks/use-focus.js"
import { useBindings, useCommands } from "../../../keymap/use-bindings.js"
import { useTheme } from "../../../theme/theme-provider.js"
import type { OuterProps } from "../../props.js"
import { useList } from "../options/use-list.js"
import { useVirtualRows } from "./use-virtual-rows.js"

export interface VirtualListProps extends OuterProps {
  count: number
  /** Called only for rows in or near the view. A row is as tall as what this returns. */
  renderRow(index: number, isCurrent: boolean): ReactNode
  /** Keeps a row's state, and the view's place, when rows come or go above it. Defaults to the index. */
  rowKey?: ((index: number) => Key) | undefined
  /** The row that the keys act on, which is scrolled into view. Without it, the keys scroll. */
  cursor?: number | undefined
  onCursorChange?: ((index: number) => void) | undefined
  /** The text by which typing finds a row, and moves the cursor there. */
  labelOf?: ((index: number) => string) | undefined
  /** Called when Shift with an arrow or a click selects a range, with the rows that it gains and loses. */
  onRangeSelect?: ((added: readonly number[], removed: readonly number[]) => void) | undefined
  /** Called on Enter, or on a click on the row that has the cursor. */
  onActivate?: ((index: number) => void) | undefined
  /** Starts at the end, and follows that for as long as it is scrolled there. */
  stickyEnd?: boolean | undefined
  emptyText?: string | undefined
  autoFocus?: boolean | undefined
}

/** The rows that it asks for where nothing else sets its height. */
const NATURAL_HEIGHT = 10
const MemoRow = memo(ListRow)

/** A list that renders only the rows in view, so that its length does not matter. */
export function VirtualList(props: VirtualListProps): ReactNode {
  const { count, renderRow, rowKey = Number, cursor: given, onCursorChange, onActivate, ...rest } = props
  const { labelOf, onRangeSelect, stickyEnd, emptyText = "Nothing to show", autoFocus, ...outer } = rest
  if (!Number.isSafeInteger(count) || count < 0)
    throw new RangeError(`A list's count must be a whole number of 0 or more, but got ${count}.`)
  if (given !== undefined && !Number.isInteger(given))
    throw new RangeError(`A list's cursor must be a whole number, but got ${given}.`)
  const { colors } = useTheme()
  const { ref, elementRef: targetRef, focused } = useFocus({ autoFocus })
  const cursor = given === undefined || count === 0 ? undefined : clamp(given, 0, count - 1)
  const view = useVirtualRows({ count, cursor, stickyEnd, rowKey })
  const pressedCurrent = useRef(false)

  const onMove = (index: number): void => onCursorChange?.(index)
  const list = useList(
    {
      count,
      cursor: cursor ?? NO_ROW,
      pageSize: Math.max(1, view.shown),
      labelOf,
      moveTo: onMove,
      changeSelection: onRangeSelect,
      // Rows may be of any height, so where the cursor goes is known only once they are measured.
      scrollBy: (distance) => view.scrollBy(distance, "cell", (top) => moveInPlace(list.cursorWithin(top))),
    },
    { targetRef, enabled: cursor !== undefined },
  )
  function moveInPlace(index: number): void {
    if (index === (cursor ?? NO_ROW)) return
    view.holdFor(index)
    onMove(index)
  }
  useCommands(
    { "list.activate": { title: "open", keys: ENTER_KEYS, run: () => void onActivate?.(cursor!) } },
    { targetRef, targetMode: "focus", enabled: cursor !== undefined && onActivate !== undefined },
  )
  const scroller = {
    scrollTo: view.scrollTo,
    scrollBy: (distance: unknown, unit?: "cell" | "viewport") =>
      typeof distance === "number" && view.scrollBy(distance, unit),
  }
  useBindings(() => ({ targetRef, enabled: cursor === undefined, ...layerOfTable(SCROLL_COMMANDS, scroller) }))

  // Any button moves the cursor, so that a context menu is about the row under the pointer.
  const onPress = (event: MouseEvent): void => {
    const row = view.content.current!.getChildren().findIndex((child) => child.contains(event.target))
    const index = view.first + row
    pressedCurrent.current = row >= 0 && index === cursor && !event.modifiers.shift
    if (row < 0) return
    view.holdFor(index)
    if (!(event.modifiers.shift && list.selectTo(index)) && index !== cursor) onMove(index)
  }
  return (
    <box
      ref={ref}
      aria-role="list"
      flexGrow={outer.height === undefined ? 1 : 0}
      overflow="hidden"
      onMouseScroll={(event) => list.handleWheel(event)}
      {...outer}
    >
      <box
        ref={view.viewport}
        height={clamp(count, 1, NATURAL_HEIGHT)}
        flexGrow={1}
        flexShrink={1}
        overflow="hidden"
        onSizeChange={view.remeasure}
      >
        <box
          ref={view.content}
          position="absolute"
          left={0}
          right={1}
          onSizeChange={view.remeasure}
          onMouseDown={cursor === undefined ? undefined : onPress}
          onClick={cursor === undefined ? undefined : () => pressedCurrent.current && onActivate?.(cursor)}
        >
          {Array.from({ length: view.end - view.first }, (_, row) => view.first + row).map((index) => (
            <MemoRow
              key={rowKey(index)}
              index={index}
              isCurrent={cursor === undefined ? undefined : index === cursor}
              hasFocus={focused && index === cursor}
              renderRow={renderRow}
            />
          ))}
        </box>
        {count === 0 && (
          <text paddingLeft={2} truncate fg={colors.muted}>
            {emptyText}
          </text>
        )}
        <scrollbar
          aria-hidden
          focusable={false}
          position="absolute"
          top={0}
          right={0}
          bottom={0}
          scrollSize={count}
          viewportSize={Math.max(1, view.shown)}
          scrollPosition={view.top}
          trackOptions={{ foregroundColor: focused ? colors.accent : colors.muted, backgroundColor: colors.border }}
          onChange={view.scrollTo}
        />
      </box>
    </box>
  )
}

interface ListRowProps {
  index: number
  /** Undefined in a list without a cursor, which needs no room for one. */
  isCurrent: boolean | undefined
  hasFocus: boolean
  renderRow(index: number, isCurrent: boolean): ReactNode
}

/** A row of a virtual list, behind the mark of the cursor. */
function ListRow({ index, isCurrent, hasFocus, renderRow }: ListRowProps): ReactNode {
  const { colors, marks } = useTheme()
  return (
    <box
      aria-state={{ selected: isCurrent }}
      minHeight={1}
      paddingLeft={isCurrent === undefined ? 0 : stringWidth(marks.pointer) + 1}
      backgroundColor={isCurrent && hasFocus ? colors.highlight : undefined}
    >
      {isCurrent && (
        <text aria-hidden position="absolute" left={0} fg={hasFocus ? colors.accent : colors.muted}>
          {hasFocus ? marks.pointer : marks.separator}
        </text>
      )}
      {renderRow(index, isCurrent === true)}
    </box>
  )
}
