import { FieldRows, NumberField, required, TextField } from "quoin/forms"
import { Button } from "quoin/react"
import type { ReactNode } from "react"
import { Section } from "./section.js"

interface Talk {
  topic: string
  minutes: number
}

export function Talks(): ReactNode {
  return (
    <Section title="Talks">
      <FieldRows<Talk>
        name="talks"
        initialValue={[{ topic: "Welcome", minutes: 10 }]}
        validate={required("Add at least one talk")}
        footer={(list) => <Button onPress={() => list.add({ minutes: 20 })}>Add a talk</Button>}
      >
        {(row, list) => (
          <box flexDirection="row" flexWrap="wrap" marginLeft={-2}>
            <TextField name="topic" label={`Talk ${row.index + 1}`} validate={required()} style={{ width: 26 }} />
            <NumberField name="minutes" label="Minutes" integer min={5} step={5} style={{ width: 22 }} />
            <Button marginY={1} onPress={() => list.remove(row.index)}>
              Remove
            </Button>
          </box>
        )}
      </FieldRows>
    </Section>
  )
}
