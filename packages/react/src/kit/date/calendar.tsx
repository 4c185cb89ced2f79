import { type DateRules, type MouseEvent, TextAttributes } from "@quoin/core"
import { type ReactNode, useState } from "react"
import { useTheme } from "../../theme/theme-provider.js"
import type { DropdownState } from "../list/use-dropdown.js"
import { MarkButton } from "../value/mark-button.js"
import {
  addDays,
  addMonths,
  clampDay,
  type Day,
  endOfMonth,
  localToday,
  startOfMonth,
  weeksOf,
  wordDay,
} from "./days.js"
import { useCalendarKeys } from "./use-calendar-keys.js"

export interface CalendarOptions extends DateRules {
  /** The day that is marked, and on which the calendar opens without a value. Defaults to the local date. */
  today?: string | undefined
  /** From 0 for Sunday to 6 for Saturday. Defaults to Monday. */
  firstWeekday?: 0 | 1 | 2 | 3 | 4 | 5 | 6 | undefined
  /** The language of the names of months and weekdays. Defaults to `en`. */
  locale?: string | undefined
}

interface CalendarProps extends CalendarOptions {
  dropdown: DropdownState
  value: Day | undefined
  onPick(day: Day): void
}

const CELL_WIDTH = 4
const A_SUNDAY = "2023-01-01"

/** One month, with a cursor that stays within the bounds. */
export function Calendar(props: CalendarProps): ReactNode {
  const { dropdown, value, onPick, today = localToday(), firstWeekday = 1, locale = "en" } = props
  const { colors, marks } = useTheme()
  const [wanted, setWanted] = useState(value ?? today)
  const cursor = clampDay(wanted, props)
  const moveTo = (day: Day): void => setWanted(clampDay(day, props))
  const turn = (months: number): void => moveTo(addMonths(cursor, months))
  useCalendarKeys(dropdown, { cursor, moveTo, pick: onPick })
  const onWheel = ({ scroll }: MouseEvent): void =>
    turn(scroll?.direction === "up" || scroll?.direction === "left" ? -1 : 1)

  const drawDay = (day: Day | undefined, column: number): ReactNode => {
    if (!day) return <box key={column} width={CELL_WIDTH} />
    const isAllowed = clampDay(day, props) === day
    const number = day.slice(-2).replace(/^0/, " ")
    const isMarked = day === cursor || day === value
    return (
      <text
        key={column}
        width={CELL_WIDTH}
        wrapMode="none"
        fg={day === cursor ? colors.accent : day === value ? colors.success : isAllowed ? colors.text : colors.border}
        attributes={!isAllowed ? TextAttributes.DIM : isMarked ? TextAttributes.BOLD : TextAttributes.NONE}
        onClick={isAllowed ? () => onPick(day) : undefined}
      >
        {day === cursor ? "[" : " "}
        {day === today ? <u>{number}</u> : number}
        {day === cursor && "]"}
      </text>
    )
  }
  return (
    <box
      aria-role="dialog"
      aria-label={wordDay(cursor, locale, { dateStyle: "full" })}
      width={7 * CELL_WIDTH}
      marginRight={1}
      onMouseScroll={onWheel}
    >
      <box flexDirection="row" justifyContent="space-between">
        <MarkButton active disabled={(props.min ?? "") >= startOfMonth(cursor)} onPress={() => turn(-1)}>
          {` ${marks.left} `}
        </MarkButton>
        <text fg={colors.text} attributes={TextAttributes.BOLD}>
          {wordDay(cursor, locale, { month: "long", year: "numeric" })}
        </text>
        <MarkButton
          active
          disabled={props.max !== undefined && props.max <= endOfMonth(cursor)}
          onPress={() => turn(1)}
        >
          {` ${marks.right} `}
        </MarkButton>
      </box>
      <box flexDirection="row">
        {Array.from({ length: 7 }, (_, column) => addDays(A_SUNDAY, firstWeekday + column)).map((day) => (
          <text key={day} width={CELL_WIDTH - 1} marginLeft={1} wrapMode="none" fg={colors.muted}>
            {wordDay(day, locale, { weekday: "short" })}
          </text>
        ))}
      </box>
      {weeksOf(cursor, firstWeekday).map((week, row) => (
        <box key={row} flexDirection="row" height={1}>
          {week.map(drawDay)}
        </box>
      ))}
    </box>
  )
}
