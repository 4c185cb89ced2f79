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
import type {
  Answers,
  Computable,
  FromAnswers,
  OptionsSource,
  Question,
  QuestionAfter,
  QuestionKind,
} from "./definition/question.js"
import type { ValuesOfFields } from "./definition/wizard-values.js"

/** A field's props, less those that the wizard supplies. `Earlier` is the type of the answers before its step. */
type Settings<Props, Value, Earlier = Answers> = Omit<Props, keyof FieldOptions | Supplied> &
  Omit<FieldOptions<Value>, "initialValue" | "disabled" | "onChange" | "onBlur"> & {
    label?: Computable<string | undefined, NoInfer<Earlier>>
    description?: Computable<string | undefined, NoInfer<Earlier>>
    /** The question exists only while this gives something truthy. It may be async. */
    when?: FromAnswers<unknown, NoInfer<Earlier>> | undefined
    /** One that is computed follows the earlier answers, until the user edits the field. It may be async. */
    initialValue?: Computable<Value, NoInfer<Earlier>> | undefined
  }

type Supplied = "name" | "options" | "autoFocus" | "label" | "description"

/** Catches the settings that bear on a question's type. Each stays `unknown` unless it is given. */
type Caught<When, Initial = unknown, Validate = unknown> = { when?: When; initialValue?: Initial; validate?: Validate }

/** Catches the names in `dependsOn`, which only the step can check. */
type Depending<Names> = { dependsOn?: Names | readonly Names[] }

type Made<Value, When, Earlier, Names> = QuestionAfter<Earlier, Value, unknown extends When ? false : true, Names>

type Demanding = { readonly required: true }

/** An initial value, or `required()` as the first validator, rules out `undefined`. */
type Narrowed<Value, Initial, Validate> = undefined extends Initial
  ? [Validate] extends [Demanding | readonly [Demanding, ...unknown[]]]
    ? Value
    : Value | undefined
  : Value

/** A question that always has a value. */
type Filled<Props, Value, Suggests = false> = <When, Earlier = Answers, Names extends string = string>(
  settings?: Settings<Props, Value, Earlier> &
    (Suggests extends true ? { options?: OptionsSource<string, NoInfer<Earlier>> } : unknown) &
    Caught<When> &
    Depending<Names>,
) => Made<Value, When, Earlier, NoInfer<Names>>

/** A question that may be left empty. */
type Optional<Props, Value> = <When, Initial, const Validate, Earlier = Answers, Names extends string = string>(
  settings?: Settings<Props, Value | undefined, Earlier> & Caught<When, Initial, Validate> & Depending<Names>,
) => Made<Narrowed<Value, Initial, Validate>, When, Earlier, NoInfer<Names>>

type ValueOfOption<One> = One extends `---${string}` ? never : One extends { readonly value: infer Value } ? Value : One

type Chosen<Source> = Source extends readonly (infer One)[]
  ? ValueOfOption<One>
  : Source extends (...args: never) => infer Result
    ? Chosen<Awaited<Result>>
    : never

type Source<Earlier = Answers> = OptionsSource<string | object | number | boolean | bigint | null, Earlier>

type OneOf<Props> = <
  const Options extends Source<Earlier>,
  When,
  const Initial,
  const Validate,
  Earlier = Answers,
  Names extends string = string,
>(
  settings: { options: Options } & Settings<Props, NoInfer<Chosen<Options>> | undefined, Earlier> &
    Caught<When, Initial, Validate> &
    Depending<Names>,
) => Made<Narrowed<Chosen<Options>, Initial, Validate>, When, Earlier, NoInfer<Names>>

type RowQuestions<Earlier> = QuestionAfter<Earlier> | Readonly<Record<string, QuestionAfter<Earlier>>>

type RowOf<Item> = Item extends Question<infer Value> ? Value : ValuesOfFields<Item>

/** The makers of questions. Each takes the props of the field that it is named after. */
interface FieldMakers {
  readonly text: Filled<TextFieldProps, string>
  /** Never shown, and never written to a draft. */
  readonly password: Filled<TextFieldProps, string>
  readonly textArea: Filled<TextAreaFieldProps, string>
  readonly autocomplete: Filled<AutocompleteFieldProps, string, true>
  readonly path: Filled<PathFieldProps, string>
  readonly checkbox: Filled<CheckboxFieldProps, boolean>
  readonly confirm: Filled<ConfirmFieldProps, boolean>
  readonly slider: Filled<SliderFieldProps, number>
  readonly number: Optional<NumberFieldProps, number>
  readonly date: Optional<DateFieldProps, string>
  readonly color: Optional<ColorFieldProps, string>
  readonly radio: OneOf<RadioFieldProps>
  readonly select: OneOf<SelectFieldProps>
  multiSelect<const Options extends Source<Earlier>, When, Earlier = Answers, Names extends string = string>(
    settings: { options: Options } & Settings<MultiSelectFieldProps, readonly NoInfer<Chosen<Options>>[], Earlier> &
      Caught<When> &
      Depending<Names>,
  ): Made<Chosen<Options>[], When, Earlier, NoInfer<Names>>
  /** Any number of rows. `item` is the question for a plain value, or the questions of an object. */
  list<Item extends RowQuestions<Earlier>, When, Earlier = Answers, Names extends string = string>(
    settings: {
      // The second is there to type the functions of a plain item, which `Item` cannot do before it is inferred.
      item: Item | NoInfer<QuestionAfter<Earlier, never>>
    } & Settings<FieldLabels, readonly Partial<NoInfer<RowOf<Item>>>[], Earlier> &
      Caught<When> &
      Depending<Names>,
  ): Made<RowOf<Item>[], When, Earlier, NoInfer<Names>>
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
