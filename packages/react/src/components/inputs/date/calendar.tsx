import { type DateRules, type MouseEvent, TextAttributes } from "@quoin/core"
import { ENTER_KEYS } from "@quoin/core/widget"
import { type ReactNode, useState } from "react"
import { type BoundCommand, useCommands } from "../../../keymap/use-bindings.js"
import { useTheme } from "../../../theme/theme-provider.js"
import type { DropdownState } from "../../overlays/popup.js"
import { MarkButton } from "../typed/typed-input.js"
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

interface CalendarActions {
  readonly cursor: Day
  moveTo(day: Day): void
  pick(day: Day): void
}

/** The commands of an open calendar. They rank above those of the input, which keeps the focus. */
function useCalendarKeys({ anchor, close }: DropdownState, { cursor, moveTo, pick }: CalendarActions): void {
  const go = (title: string, key: string, day: Day, hint: string | false = false): BoundCommand => ({
    title,
    hint,
    keys: [key],
    run: () => moveTo(day),
  })
  useCommands(
    {
      "calendar.pick": { title: "pick the day", hint: "pick", keys: [...ENTER_KEYS, "space"], run: () => pick(cursor) },
      "calendar.close": { title: "close the calendar", hint: "close", keys: ["escape"], run: close },
      "calendar.previous-day": go("previous day", "left", addDays(cursor, -1)),
      "calendar.next-day": go("next day", "right", addDays(cursor, 1)),
      "calendar.previous-week": go("previous week", "up", addDays(cursor, -7)),
      "calendar.next-week": go("next week", "down", addDays(cursor, 7)),
      "calendar.previous-month": go("previous month", "pageup", addMonths(cursor, -1), "month"),
      "calendar.next-month": go("next month", "pagedown", addMonths(cursor, 1), "month"),
      "calendar.previous-year": go("previous year", "shift+up", addMonths(cursor, -12)),
      "calendar.next-year": go("next year", "shift+down", addMonths(cursor, 12)),
      "calendar.first-day": go("start of month", "home", startOfMonth(cursor)),
      "calendar.last-day": go("end of month", "end", endOfMonth(cursor)),
    },
    { targetRef: anchor, priority: 1 },
  )
}
