import { InputRenderable, type Renderable, TextareaRenderable } from "@quoin/core"
import { Button, useTheme } from "@quoin/react"
import {
  type Context,
  createContext,
  memo,
  type ReactNode,
  type RefCallback,
  useCallback,
  useContext,
  useLayoutEffect,
} from "react"
import { sameItems } from "../../engine/values/equality.js"
import { CheckboxField, ConfirmField } from "../../fields/boolean-fields.js"
import { FieldFrame } from "../../fields/field-frame.js"
import { ExternalFieldContext } from "../../fields/form-context.js"
import { type Notice, Notices } from "../../fields/notices.js"
import { MultiSelectField, RadioField, SelectField } from "../../fields/option-fields.js"
import { AutocompleteField, PasswordField, PathField, TextAreaField, TextField } from "../../fields/text-fields.js"
import { useMember } from "../../fields/use-field.js"
import { ColorField, DateField, NumberField, SliderField } from "../../fields/value-fields.js"
import type { QuestionKind, Settings } from "../definition/question.js"
import type { Navigation } from "../run/navigation.js"
import { ListNode, type QuestionGroup } from "../run/question-group.js"
import type { QuestionNode } from "../run/question-node.js"
import type { ValueNode } from "../run/value-node.js"

/** Where each of a wizard's questions is on the screen. */
export type QuestionElements = WeakMap<QuestionNode, Renderable>

export const QuestionElementsContext: Context<QuestionElements | undefined> = createContext<
  QuestionElements | undefined
>(undefined)

/** Goes on the box that holds a question's controls. */
export function useQuestionRef(question: QuestionNode): RefCallback<Renderable> {
  const elements = useContext(QuestionElementsContext)
  return useCallback(
    (element) => void (element ? elements?.set(question, element) : elements?.delete(question)),
    [elements, question],
  )
}

/** The questions of a step or a row that are to be asked. */
export function GroupView({ group, navigation }: { group: QuestionGroup; navigation: Navigation }): ReactNode {
  return group.items.map((item, index) => {
    if (!item.isShown || item.isGiven) return null
    if (item instanceof ListNode) return <ListView key={index} list={item} navigation={navigation} />
    return <ValueView key={index} item={item as ValueNode} />
  })
}

function ListView({ list, navigation }: { list: ListNode; navigation: Navigation }): ReactNode {
  const { colors } = useTheme()
  const { member, definition, label, description } = list
  const view = useMember(member, definition.settings as object, true)
  const ref = useQuestionRef(list)
  const remove = (index: number): void => {
    member.remove(index)
    navigation.goTo(list)
  }
  return (
    <box flexShrink={0}>
      <Rejection item={list} />
      <FieldFrame plain field={view} label={label} description={description}>
        {view.rows.map((row) => (
          <box key={row.key} flexDirection="row" columnGap={1}>
            <box flexGrow={1} flexBasis={0}>
              {list.groupOf(row).items.length > 1 && (
                <text fg={colors.muted}>{`${row.index + 1} of ${view.rows.length}`}</text>
              )}
              <GroupView group={list.groupOf(row)} navigation={navigation} />
            </box>
            <Button onPress={() => remove(row.index)}>Remove</Button>
          </box>
        ))}
        {/* Done comes first and so takes the focus: Enter goes on here as it does at every other question. */}
        <box ref={ref} flexDirection="row" columnGap={2}>
          <Button primary onPress={() => navigation.accept(list)}>
            Done
          </Button>
          <Button onPress={() => navigation.goTo(list.addRow())}>Add</Button>
        </box>
      </FieldFrame>
    </box>
  )
}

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
export function ValueView({ item }: { item: ValueNode }): ReactNode {
  const { label, description, rejection, value, isDefault, options } = item
  return <ValueField item={item} shown={[label, description, rejection, value, isDefault, options.state]} />
}

/** `shown` is all that can change in the item, so a key renders one field and not each on its page. */
const ValueField = memo(
  ({ item }: { item: ValueNode; shown: readonly unknown[] }) => <ValueContent item={item} />,
  (before, after) => before.item === after.item && sameItems(before.shown, after.shown),
)

function ValueContent({ item }: { item: ValueNode }): ReactNode {
  const { marks } = useTheme()
  const ref = useQuestionRef(item)
  const {
    when: _,
    initialValue: __,
    mayBeCleared: ___,
    selectsDefault = true,
    options,
    ...settings
  } = item.definition.settings
  const [component, defaults] = FIELDS[item.definition.kind as keyof typeof FIELDS]
  const Field = component as (props: Settings) => ReactNode
  const { choices, optionsProblem: reason, value, isDefault } = item
  const { status } = item.options.state
  const elements = useContext(QuestionElementsContext)
  // A default is selected, so that typing replaces it.
  useLayoutEffect(() => {
    const element = elements?.get(item)
    if (element && selectsDefault && isDefault && !item.kind.picks && value !== "" && value !== undefined)
      editorIn(element)?.selectAll()
  }, [elements, item, value, isDefault, selectsDefault])
  const emptyText = status === "failed" ? `${reason} (Enter tries again)` : (reason ?? `Loading${marks.pending}`)
  const waiting = item.kind.picks && status !== "ready" && { emptyText }
  return (
    <box ref={ref} flexShrink={0}>
      <Rejection item={item} />
      <ExternalFieldContext value={item.member}>
        <Field
          {...defaults}
          {...settings}
          {...(options && { options: choices.options })}
          {...waiting}
          name={item.member.name}
          label={item.label}
          description={item.description}
        />
      </ExternalFieldContext>
    </box>
  )
}

function editorIn(element: Renderable): InputRenderable | TextareaRenderable | undefined {
  if (element instanceof InputRenderable || element instanceof TextareaRenderable) return element
  return element.getChildren().map(editorIn).find(Boolean)
}

/** A message of the wizard's own, in line with the labels. */
export function WizardNotice(notice: Notice): ReactNode {
  return (
    <box flexShrink={0} paddingLeft={2}>
      <Notices notices={[notice]} />
    </box>
  )
}

/** Why a question is asked although its answer was given. */
function Rejection({ item }: { item: QuestionNode }): ReactNode {
  return item.rejection && <WizardNotice kind="warning" message={`The given answer was not taken: ${item.rejection}`} />
}
