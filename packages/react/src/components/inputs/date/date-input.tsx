import { checkDate, readDate } from "@quoin/core/internal"
import type { ReactNode } from "react"
import { useDropdown } from "../../overlays/popup.js"
import { PickerInput } from "../typed/picker-input.js"
import { type TypedControlProps, useDraft } from "../typed/use-draft.js"
import { Calendar, type CalendarOptions } from "./calendar.js"

export interface DateInputProps extends TypedControlProps<string>, CalendarOptions {}

/** A day as `YYYY-MM-DD`, typed or picked from a calendar. */
export function DateInput(props: DateInputProps): ReactNode {
  const { min, max, today, firstWeekday, locale, placeholder = "YYYY-MM-DD", ...common } = props
  const dropdown = useDropdown()
  const draft = useDraft(common, { read: (text) => readDate(text, { min, max }), write: String })
  // Wrong bounds throw here, and not only once the calendar opens.
  if (checkDate(today, { min, max })?.code === "date" && today !== undefined)
    throw new RangeError(`today must be a date as YYYY-MM-DD, but got ${JSON.stringify(today)}.`)
  const pick = (day: string): void => {
    dropdown.close()
    draft.pick(day)
  }
  return (
    <PickerInput control={{ ...common, placeholder }} draft={draft} dropdown={dropdown} noun="calendar">
      <Calendar
        {...{ dropdown, min, max, today, firstWeekday, locale }}
        value={checkDate(common.value) ? undefined : common.value}
        onPick={pick}
      />
    </PickerInput>
  )
}
