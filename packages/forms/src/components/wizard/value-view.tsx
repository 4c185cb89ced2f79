import { useTheme } from "@quoin/react"
import type { ReactNode } from "react"
import type { QuestionKind, Settings } from "../../wizard/question.js"
import type { ValueItem } from "../../wizard/value-item.js"
import { CheckboxField, ConfirmField } from "../boolean-fields.js"
import { LentFieldContext } from "../form-context.js"
import { MultiSelectField, RadioField, SelectField } from "../option-fields.js"
import { SliderField } from "../slider-field.js"
import { AutocompleteField, PathField } from "../suggesting-fields.js"
import { TextAreaField } from "../text-area-field.js"
import { PasswordField, TextField } from "../text-field.js"
import { ColorField, DateField, NumberField } from "../typed-fields.js"
import { Rejection } from "./remark.js"
import { useStopRef } from "./stop-elements.js"

/** The field of each kind, with the props that make Enter mean "go on". */
const FIELDS: Record<Exclude<QuestionKind, "list">, [component: (props: never) => ReactNode, defaults?: object]> = {
  text: [TextField],
  password: [PasswordField],
  textArea: [TextAreaField, { submitOnEnter: true }],
  autocomplete: [AutocompleteField],
  path: [PathField],
  number: [NumberField],
  slider: [SliderField],
  date: [DateField],
  color: [ColorField],
  checkbox: [CheckboxField],
  confirm: [ConfirmField],
  radio: [RadioField],
  select: [SelectField, { expanded: true }],
  multiSelect: [MultiSelectField],
}

/** A question with one value, as the field that a form would show. */
export function ValueView({ item }: { item: ValueItem }): ReactNode {
  const { marks } = useTheme()
  const ref = useStopRef(item)
  const { when: _, initialValue: __, options, ...settings } = item.question.settings
  const [component, defaults] = FIELDS[item.question.kind as keyof typeof FIELDS]
  const Field = component as (props: Settings) => ReactNode
  const { status, choices, reason } = item.loader.state
  const emptyText = status === "failed" ? `${reason} (Enter tries again)` : (reason ?? `Loading${marks.pending}`)
  const waiting = item.kind.picks && status !== "ready" && { emptyText }
  return (
    <box ref={ref} flexShrink={0}>
      <Rejection item={item} />
      <LentFieldContext value={item.member}>
        <Field
          {...defaults}
          {...settings}
          {...(options && { options: choices.options })}
          {...waiting}
          name={item.member.name}
          label={item.label}
        />
      </LentFieldContext>
    </box>
  )
}
