import { ENTER_KEYS } from "@quoin/core/internal"
import { type BoundCommand, useCommands } from "../../keymap/use-commands.js"
import type { DropdownState } from "../list/use-dropdown.js"
import { addDays, addMonths, type Day, endOfMonth, startOfMonth } from "./days.js"

interface CalendarActions {
  readonly cursor: Day
  moveTo(day: Day): void
  pick(day: Day): void
}

/** The commands of an open calendar. They rank above those of the input, which keeps the focus. */
export function useCalendarKeys({ anchor, close }: DropdownState, { cursor, moveTo, pick }: CalendarActions): void {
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
