import { type BoxRenderable, type LayoutStyle, type MouseEvent, stringWidth, TextAttributes } from "@quoin/core"
import { clamp, WHEEL_ROWS } from "@quoin/core/internal"
import { type ReactNode, useLayoutEffect, useRef } from "react"
import type { CommandsLayer } from "../../../keymap/use-bindings.js"
import { useTheme } from "../../../theme/theme-provider.js"
import { type Choice, choiceAt, NO_ROW, nearestChoice, type Row, type Rows } from "./rows.js"
import { useListKeys } from "./use-list-keys.js"
import { useWindow } from "./use-window.js"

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
  /** Shows the cursor. */
  focused: boolean
  disabled?: boolean | undefined
  /** Shows while there are no rows. */
  empty: ReactNode
  isChosen?: ((value: Value) => boolean) | undefined
  onMove(index: number): void
  /** Called on a click. */
  onPick(choice: Choice<Value>, index: number): void
}

const WHEEL_STEPS: Readonly<Record<string, number>> = { up: -WHEEL_ROWS, down: WHEEL_ROWS }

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
  const isMenu = kind === "menu"
  const height = Math.max(1, Math.floor(props.height))
  if (Number.isNaN(height)) throw new TypeError("maxRows must be a number.")
  const { top, pin } = useWindow(rows.length, height, cursor)
  useListKeys({ rows, cursor, height, keepsKeys: isMenu || movingChooses, onMove }, keys)

  const currentLine = useRef<BoxRenderable>(null)
  useLayoutEffect(() => {
    if (focused && cursor !== NO_ROW) currentLine.current?.scrollIntoView()
  }, [focused, cursor])

  const onWheel = (event: MouseEvent): void => {
    const to = clamp(top + (WHEEL_STEPS[event.scroll?.direction ?? ""] ?? 0), 0, rows.length - height)
    if (disabled || to === top) return
    event.preventDefault()
    // The cursor comes along, so that no key acts on a row out of sight.
    const staysPut = movingChooses || cursor === NO_ROW || (cursor >= to && cursor < to + height)
    const next = staysPut ? cursor : cursor < to ? nearestChoice(rows, to) : nearestChoice(rows, to + height - 1, -1)
    pin(to, next)
    if (next !== cursor) onMove(next)
  }
  const onClick = (index: number): void => {
    const choice = choiceAt(rows, index)
    if (disabled || !choice) return
    pin(top, index)
    onPick(choice, index)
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
      onMouseScroll={onWheel}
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
            onClick={() => onClick(index)}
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
