import type { FieldOptions } from "../engine/state/field.js"
import type { CheckboxFieldProps, ConfirmFieldProps } from "../fields/boolean-fields.js"
import type { FieldLabels } from "../fields/field-frame.js"
import type { MultiSelectFieldProps, RadioFieldProps, SelectFieldProps } from "../fields/option-fields.js"
import type {
  AutocompleteFieldProps,
  PathFieldProps,
  TextAreaFieldProps,
  TextFieldProps,
} from "../fields/text-fields.js"
import type { ColorFieldProps, DateFieldProps, NumberFieldProps, SliderFieldProps } from "../fields/value-fields.js"
import type { FromAnswers, OptionsSource, Question, QuestionKind, Questions } from "./definition/question.js"
import type { ValuesOfFields } from "./definition/wizard-values.js"

/** A field's props, less those that the wizard supplies. */
type Settings<Props, Value> = Omit<Props, keyof FieldOptions | "name" | "options" | "autoFocus"> &
  Omit<FieldOptions<Value>, "initialValue" | "disabled" | "onChange" | "onBlur"> & {
    /** The question exists only while this gives something truthy. */
    when?: FromAnswers<unknown> | undefined
    /** One that is computed follows the earlier answers, until the user edits the field. */
    initialValue?: Value | FromAnswers<Value> | undefined
  }

/** Catches the settings that bear on a question's type. Each stays `unknown` unless it is given. */
type Caught<When, Initial = unknown, Validate = unknown> = {
  when?: When
  initialValue?: Initial
  validate?: Validate
}

type Made<Value, When> = Question<Value, unknown extends When ? false : true>

type Demanding = { readonly required: true }

/** An initial value, or `required()` as the first validator, rules out `undefined`. */
type Narrowed<Value, Initial, Validate> = undefined extends Initial
  ? [Validate] extends [Demanding | readonly [Demanding, ...unknown[]]]
    ? Value
    : Value | undefined
  : Value

/** A question that always has a value. */
type Filled<Props, Value, More = unknown> = <When>(
  settings?: Settings<Props, Value> & More & Caught<When>,
) => Made<Value, When>

/** A question that may be left empty. */
type Optional<Props, Value> = <When, Initial, const Validate>(
  settings?: Settings<Props, Value | undefined> & Caught<When, Initial, Validate>,
) => Made<Narrowed<Value, Initial, Validate>, When>

type ValueOfOption<One> = One extends `---${string}` ? never : One extends { readonly value: infer Value } ? Value : One

type Chosen<Source> = Source extends readonly (infer One)[]
  ? ValueOfOption<One>
  : Source extends (...args: never) => infer Result
    ? Chosen<Awaited<Result>>
    : never

type Source = OptionsSource<string | object | number | boolean | bigint | null>

type OneOf<Props> = <const Options extends Source, When, const Initial, const Validate>(
  settings: { options: Options } & Settings<Props, NoInfer<Chosen<Options>> | undefined> &
    Caught<When, Initial, Validate>,
) => Made<Narrowed<Chosen<Options>, Initial, Validate>, When>

type RowOf<Item> = Item extends Question<infer Value> ? Value : ValuesOfFields<Item>

/** The makers of questions. Each takes the props of the field that it is named after. */
interface FieldMakers {
  readonly text: Filled<TextFieldProps, string>
  /** Never shown, and never written to a draft. */
  readonly password: Filled<TextFieldProps, string>
  readonly textArea: Filled<TextAreaFieldProps, string>
  readonly autocomplete: Filled<AutocompleteFieldProps, string, { options?: OptionsSource<string> }>
  readonly path: Filled<PathFieldProps, string>
  readonly checkbox: Filled<CheckboxFieldProps, boolean>
  readonly confirm: Filled<ConfirmFieldProps, boolean>
  readonly slider: Filled<SliderFieldProps, number>
  readonly number: Optional<NumberFieldProps, number>
  readonly date: Optional<DateFieldProps, string>
  readonly color: Optional<ColorFieldProps, string>
  readonly radio: OneOf<RadioFieldProps>
  readonly select: OneOf<SelectFieldProps>
  multiSelect<const Options extends Source, When>(
    settings: { options: Options } & Settings<MultiSelectFieldProps, readonly NoInfer<Chosen<Options>>[]> &
      Caught<When>,
  ): Made<Chosen<Options>[], When>
  /** Any number of rows. `item` is the question for a plain value, or the questions of an object. */
  list<Item extends Question | Questions, When>(
    settings: { item: Item } & Settings<FieldLabels, readonly Partial<NoInfer<RowOf<Item>>>[]> & Caught<When>,
  ): Made<RowOf<Item>[], When>
}

const NEEDS: Partial<Record<QuestionKind, string>> = {
  radio: "options",
  select: "options",
  multiSelect: "options",
  list: "item",
}

function maker(kind: QuestionKind): never {
  const make = (settings: Question["settings"] = {}): Question => {
    const needed = NEEDS[kind]
    if (needed && !settings[needed]) throw new TypeError(`field.${kind}() needs ${needed}.`)
    return { kind, settings }
  }
  return make as never
}

/** Makes the questions of a wizard, as in `field.text({ label: "Name" })`. */
export const field: FieldMakers = {
  text: maker("text"),
  password: maker("password"),
  textArea: maker("textArea"),
  autocomplete: maker("autocomplete"),
  path: maker("path"),
  checkbox: maker("checkbox"),
  confirm: maker("confirm"),
  slider: maker("slider"),
  number: maker("number"),
  date: maker("date"),
  color: maker("color"),
  radio: maker("radio"),
  select: maker("select"),
  multiSelect: maker("multiSelect"),
  list: maker("list"),
}
