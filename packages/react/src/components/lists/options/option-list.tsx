import { type BoxRenderable, type LayoutStyle, type MouseEvent, stringWidth, TextAttributes } from "@quoin/core"
import { clamp, type ListView, NO_ROW, topShowing } from "@quoin/core/widget"
import { type ReactNode, useLayoutEffect, useRef, useState } from "react"
import type { CommandsLayer } from "../../../keymap/use-bindings.js"
import { useTheme } from "../../../theme/theme-provider.js"
import { type Choice, choiceAt, type Row, type Rows } from "./rows.js"
import { useList } from "./use-list.js"

export interface OptionListProps<Value> {
  rows: Rows<Value>
  kind: ListKind
  /** The row that the keys act on, or `NO_ROW`. */
  cursor: number
  /** The most rows that show at once. */
  height: number
  /** Where the keys that move the cursor apply. */
  keys: CommandsLayer
  /** Then the wheel leaves the cursor alone, and an arrow too many does not leave the list. */
  movingChooses?: boolean | undefined
  /** Moves the cursor to the row under the pointer. */
  followsPointer?: boolean | undefined
  /** It is in a pop-up, and so looks and keeps its keys as a menu does. */
  floats?: boolean | undefined
  /** Shows the cursor. */
  focused: boolean
  disabled?: boolean | undefined
  /** Shows while there are no rows. */
  empty: ReactNode
  isChosen?: ((value: Value) => boolean) | undefined
  onMove(index: number): void
  /** Lets Shift with an arrow or a click choose a range. */
  onRange?: ListView["changeSelection"]
  /** Called on a click. */
  onPick(choice: Choice<Value>, index: number): void
}

/** A window on rows, with the keys and the mouse that move through them. Only the rows that show are read. */
export function OptionList<Value>(props: OptionListProps<Value>): ReactNode {
  const {
    rows,
    kind,
    cursor,
    keys,
    movingChooses = false,
    focused,
    disabled = false,
    empty,
    isChosen,
    onMove,
    onPick,
  } = props
  const { colors, marks } = useTheme()
  const isMenu = kind === "menu" || props.floats === true
  const height = Math.max(1, Math.floor(props.height))
  if (Number.isNaN(height)) throw new TypeError("maxRows must be a number.")
  const { top, pin } = useWindow(rows.length, height, cursor)
  const list = useList(
    {
      count: rows.length,
      cursor,
      pageSize: height,
      passesKeysOn: !isMenu && !movingChooses,
      isEnabled: (index) => choiceAt(rows, index) !== undefined,
      labelOf: (index) => rows.get(index)!.label,
      moveTo: onMove,
      changeSelection: props.onRange,
      scrollBy(distance): boolean {
        const to = clamp(top + distance, 0, rows.length - height)
        if (disabled || to === top) return false
        const next = movingChooses ? cursor : list.cursorWithin(to)
        pin(to, next)
        if (next !== cursor) onMove(next)
        return true
      },
    },
    keys,
  )

  const currentLine = useRef<BoxRenderable>(null)
  useLayoutEffect(() => {
    if (focused && cursor !== NO_ROW) currentLine.current?.scrollIntoView()
  }, [focused, cursor])

  const onClick = (index: number, { modifiers }: MouseEvent): void => {
    const choice = choiceAt(rows, index)
    if (disabled || !choice) return
    pin(top, index)
    if (!(modifiers.shift && list.selectTo(index))) onPick(choice, index)
  }
  const onHover = (index: number): void => {
    if (!choiceAt(rows, index)) return
    pin(top, index)
    onMove(index)
  }

  const shown = Array.from({ length: Math.min(height, rows.length) }, (_, line) => rows.get(top + line)!)
  const labelWidth = shown.reduce(
    (widest, row) => (row.kind === "choice" && row.description ? Math.max(widest, stringWidth(row.label)) : widest),
    0,
  )
  const moreMark = (line: number): string => {
    if (line === shown.length - 1 && top + height < rows.length) return marks.down
    return line === 0 && top > 0 ? marks.up : " "
  }
  return (
    <box
      onMouseScroll={(event) => list.handleWheel(event)}
      aria-role={kind === "radio" ? undefined : "listbox"}
      aria-state={{ multiselectable: kind === "check" }}
    >
      {shown.map((row, line) => {
        const index = top + line
        const isCurrent = focused && index === cursor
        const isChosenRow = row.kind === "choice" && isChosen?.(row.value) === true
        return (
          <box
            key={line}
            ref={isCurrent ? currentLine : undefined}
            aria-role={row.kind === "choice" ? (kind === "radio" ? "radio" : "option") : undefined}
            aria-state={{ selected: isCurrent, checked: isChosenRow, disabled: row.kind === "choice" && row.disabled }}
            flexDirection="row"
            height={1}
            paddingX={isMenu ? 1 : 0}
            backgroundColor={isCurrent && isMenu ? colors.highlight : undefined}
            onClick={(event) => onClick(index, event)}
            onMouseMove={props.followsPointer ? () => onHover(index) : undefined}
          >
            <box flexDirection="row" flexGrow={isMenu ? 1 : 0} columnGap={1} overflow="hidden">
              <OptionRow
                row={row}
                kind={kind}
                isCurrent={isCurrent}
                isChosen={isChosenRow}
                disabled={disabled}
                labelWidth={labelWidth}
              />
            </box>
            {rows.length > height && (
              <text aria-hidden flexShrink={0} marginLeft={1} fg={colors.muted}>
                {moreMark(line)}
              </text>
            )}
          </box>
        )
      })}
      {rows.length === 0 && (
        <text height={1} paddingLeft={isMenu ? 3 : 2} truncate fg={colors.muted}>
          {empty}
        </text>
      )}
    </box>
  )
}

/** Which part of a list shows. `pin` puts it somewhere, where it stays until the cursor has left the row that is given. */
function useWindow(
  count: number,
  pageSize: number,
  cursor: number,
): { top: number; pin(top: number, cursor: number): void } {
  const [last, setLast] = useState({ top: 0, cursor: Number.NaN, count, pageSize })
  const hasMoved = last.cursor !== cursor || last.count !== count || last.pageSize !== pageSize
  const top = hasMoved ? topShowing({ count, cursor, pageSize }, last.top) : last.top
  if (hasMoved) setLast({ top, cursor, count, pageSize })
  return { top, pin: (pinned, at) => setLast({ top: pinned, cursor: at, count, pageSize }) }
}

/** A `menu` fills the row under the cursor. The others put a mark before each label. */
type ListKind = "menu" | "radio" | "check"

interface OptionRowProps {
  row: Row<unknown>
  kind: ListKind
  isCurrent: boolean
  isChosen: boolean
  disabled: boolean
  /** The room for the label where a description follows it. */
  labelWidth: number
}

const AT_THE_END: LayoutStyle = { marginLeft: "auto", maxWidth: "50%", flexShrink: 0 }
/** It gives way long before the label does. */
const IN_THE_REST: LayoutStyle = { paddingLeft: 1, flexShrink: 1000 }

function Label({ row: { label, pieces } }: { row: Row<unknown> }): ReactNode {
  const { accent } = useTheme().colors
  if (!pieces) return label
  return pieces.map((piece, index) =>
    index % 2 === 0 ? (
      piece
    ) : (
      <u key={index} fg={accent}>
        {piece}
      </u>
    ),
  )
}

/** The cells of one line of a list. */
function OptionRow({ row, kind, isCurrent, isChosen, disabled, labelWidth }: OptionRowProps): ReactNode {
  const { colors, marks } = useTheme()
  if (row.kind === "header") {
    return (
      <text flexGrow={1} truncate fg={colors.muted} attributes={TextAttributes.BOLD}>
        {row.label}
      </text>
    )
  }
  const isMenu = kind === "menu"
  const isOff = disabled || row.disabled
  const [on, off] = kind === "radio" ? [marks.radioOn, marks.radioOff] : [marks.checked, marks.unchecked]
  const markColor = isChosen && !isOff ? colors.success : colors.muted
  return (
    <>
      <text aria-hidden flexShrink={0} fg={colors.accent}>
        {isCurrent ? marks.pointer : " ".repeat(stringWidth(marks.pointer))}
      </text>
      {!isMenu && (
        <text aria-hidden flexShrink={0} fg={markColor}>
          {isChosen ? on : off}
        </text>
      )}
      <text
        width={!isMenu && row.description ? labelWidth : undefined}
        flexShrink={1}
        truncate
        fg={isOff ? colors.muted : isCurrent && !isMenu ? colors.accent : colors.text}
        attributes={isOff ? TextAttributes.DIM : isCurrent ? TextAttributes.BOLD : TextAttributes.NONE}
      >
        <Label row={row} />
      </text>
      {isMenu && isChosen && (
        <text aria-hidden flexShrink={0} fg={markColor}>
          {marks.success}
        </text>
      )}
      {row.description && (
        <text {...(isMenu ? AT_THE_END : IN_THE_REST)} truncate fg={colors.muted}>
          {row.description}
        </text>
      )}
    </>
  )
}
