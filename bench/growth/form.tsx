// A key costs about the same in a form of any length.
import { ColorField, DateField, Form, NumberField, SliderField, TextAreaField, TextField } from "quoin/forms"
import type { ReactNode } from "react"
import { range } from "../harness/range.js"
import { reportGrowth } from "./harness/report-growth.js"
import { startApp } from "./harness/start-app.js"
import { timeInTurns } from "./harness/time.js"

const FIELDS = 40
const FACTOR = 25
const TURNS = 400
const KINDS = [TextField, NumberField, DateField, SliderField, ColorField, TextAreaField]
const BACKSPACE = "\x7f"
const TAB = "\t"
const SHIFT_TAB = "\x1b[Z"

function LongForm({ fields }: { fields: number }): ReactNode {
  return (
    <scrollbox>
      <Form validateOn="change" summarySlot={({ invalidCount }) => <text>{invalidCount} invalid</text>}>
        {range(fields).map((index) => {
          const Field = KINDS[index % KINDS.length]!
          return <Field key={index} name={`f${index}`} label={`Field ${index}`} />
        })}
      </Form>
    </scrollbox>
  )
}

const apps = [
  await startApp(<LongForm fields={FIELDS} />),
  await startApp(<LongForm fields={FIELDS * FACTOR} />),
] as const

/** Times one key, which takes turns with the key that undoes it. */
async function compare(what: string, keys: readonly [string, string], limit = 1.5): Promise<void> {
  const taskOf = ({ terminal }: (typeof apps)[number]): (() => Promise<void>) => {
    let turn = 0
    return () => terminal.press(keys[turn++ % 2]!)
  }
  reportGrowth(
    `${what}, among fields`,
    FIELDS,
    await timeInTurns([taskOf(apps[0]), taskOf(apps[1])], TURNS),
    limit,
    FACTOR,
  )
}

async function pressInBoth(key: string): Promise<void> {
  for (const { terminal } of apps) await terminal.press(key)
}

await compare("A letter", ["x", BACKSPACE])
await compare("Tab", [TAB, SHIFT_TAB])
await pressInBoth(TAB)
await compare("A digit", ["1", BACKSPACE])
await compare("A key that shows or clears an error", ["x", BACKSPACE])
await pressInBoth(TAB)
await pressInBoth(TAB)
await compare("A step of a slider", ["l", "h"])
await pressInBoth(TAB)
await pressInBoth(TAB)
await pressInBoth("one\rtwo\rthree")
await compare("A letter in a text area", ["x", BACKSPACE])
await compare("A line that makes a text area taller", ["\r", BACKSPACE], 2)
