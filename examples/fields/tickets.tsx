import { NumberField, PasswordField, required, SliderField } from "quoin/forms"
import type { ReactNode } from "react"
import { Section } from "./section.js"

const HALF = { width: 26 }

export function Tickets(): ReactNode {
  return (
    <Section title="Tickets">
      <box flexDirection="row" flexWrap="wrap">
        <NumberField
          name="seats"
          label="Seats"
          initialValue={40}
          integer
          min={5}
          max={500}
          step={5}
          validate={required()}
          style={HALF}
        />
        <NumberField name="price" label="Price" placeholder="free" unit="EUR" min={0} step={0.5} style={HALF} />
      </box>
      <SliderField
        name="reserved"
        label="Kept for students"
        initialValue={25}
        step={5}
        format={(share) => `${share}%`}
      />
      <PasswordField name="doorCode" label="Door code" description="Guests get it on the day." />
    </Section>
  )
}
