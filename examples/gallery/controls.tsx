import * as Kit from "quoin/react"
import { type ReactNode, useState } from "react"
import { Page } from "./page.js"

const TEAS = ["Assam", "Oolong", "Sencha"]

function useValue<Value>(initial: Value): { value: Value; onChange(value: Value): void } {
  const [value, onChange] = useState(initial)
  return { value, onChange }
}

export function Controls(): ReactNode {
  const { colors } = Kit.useTheme()
  const controls = {
    Text: <Kit.TextInput {...useValue("Ada")} />,
    Number: <Kit.NumberInput {...useValue<number | undefined>(3)} />,
    Date: <Kit.DateInput {...useValue<string | undefined>("2026-01-31")} />,
    Path: <Kit.PathInput {...useValue("docs")} />,
    Suggest: <Kit.Autocomplete {...useValue("")} source={(text) => TEAS.filter((tea) => tea.includes(text))} />,
    Select: <Kit.Select {...useValue<string | undefined>("Assam")} options={TEAS} />,
    Radio: <Kit.RadioGroup {...useValue<string | undefined>("Oolong")} options={TEAS} />,
    Many: <Kit.MultiSelect {...useValue<readonly string[]>(["Sencha"])} options={TEAS} />,
    Check: <Kit.Checkbox {...useValue(true)} label="With milk" />,
    Confirm: <Kit.Confirm {...useValue(true)} />,
    Slider: <Kit.Slider {...useValue(60)} />,
    Notes: <Kit.TextArea {...useValue("Steep for\nthree minutes")} />,
    Colour: <Kit.ColorPicker {...useValue("#a78bfa")} />,
  }
  return (
    <Page>
      <box>
        {Object.entries(controls).map(([label, control]) => (
          <Kit.Row key={label}>
            <text width={9} fg={colors.muted}>
              {label}
            </text>
            <box flexGrow={1} flexBasis={0} maxWidth={40}>
              {control}
            </box>
          </Kit.Row>
        ))}
      </box>
    </Page>
  )
}
