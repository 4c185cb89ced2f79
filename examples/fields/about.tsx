import { ColorField, DateField, length, required, TextAreaField, TextField } from "quoin/forms"
import type { ReactNode } from "react"

export function About(): ReactNode {
  return (
    <box marginTop={1}>
      <TextField name="title" label="Title" placeholder="An evening of terminals" validate={required()} />
      <TextAreaField
        name="summary"
        label="Summary"
        placeholder="What will people take home?"
        rows={2}
        validate={length({ max: 280 })}
      />
      <DateField
        name="day"
        label="Day"
        description="Type it, or open the calendar."
        validate={[required(), ({ value }) => isWeekend(value) && { kind: "warning", message: "That is a weekend" }]}
      />
      <ColorField name="banner" label="Banner colour" initialValue="#f97316" />
    </box>
  )
}

function isWeekend(day: string | undefined): boolean {
  return day !== undefined && [0, 6].includes(new Date(day).getUTCDay())
}
