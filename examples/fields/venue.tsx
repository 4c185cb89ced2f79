import { setTimeout as delay } from "node:timers/promises"
import type { Option } from "quoin/core"
import {
  AutocompleteField,
  CheckboxField,
  ConfirmField,
  length,
  MultiSelectField,
  PathField,
  RadioField,
  SelectField,
} from "quoin/forms"
import type { ReactNode } from "react"
import { Section } from "./section.js"

const FORMATS: Option[] = [
  { value: "room", label: "In person", description: "Doors open at six" },
  { value: "both", label: "Hybrid", description: "With a live stream" },
  { value: "online", label: "Online", description: "Not this year", disabled: true },
]
const CITIES = [
  "--- Europe",
  "Dublin",
  "Zürich",
  "--- Americas",
  "Montréal",
  "São Paulo",
  "--- Asia",
  "Mumbai",
  "Osaka",
]
const LANGUAGES = ["English", "Français", "Deutsch", "Português", "Kiswahili", "日本語"]
const FOOD = ["Dumplings", "Falafel", "Pizza", "Salad"]

/** Stands in for a request to a server. */
async function findTimeZones(query: string, signal: AbortSignal): Promise<string[]> {
  await delay(200, undefined, { signal })
  return Intl.supportedValuesOf("timeZone").filter((zone) => zone.toLowerCase().includes(query.toLowerCase()))
}

export function Venue(): ReactNode {
  return (
    <Section title="Venue">
      <RadioField name="format" label="Format" options={FORMATS} initialValue="room" />
      <SelectField name="city" label="City" placeholder="Not decided" options={CITIES} />
      <SelectField name="language" label="Language" options={LANGUAGES} initialValue="English" expanded maxRows={4} />
      <MultiSelectField
        name="food"
        label="Food"
        description="Two at most."
        options={FOOD}
        validate={length({ max: 2 })}
      />
      <AutocompleteField name="zone" label="Time zone" placeholder="Europe/Dublin" source={findTimeZones} />
      <PathField name="agenda" label="Agenda" placeholder="A Markdown file; Tab completes" extensions={[".md"]} />
      <ConfirmField name="isRecorded" label="Record the talks?" />
      <CheckboxField name="isStepFree" label="Step-free access" description="Shown on the invitation." />
    </Section>
  )
}
