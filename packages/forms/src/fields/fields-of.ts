import type { StandardSchemaV1 } from "@standard-schema/spec"
import type { ReactNode } from "react"
import type { FieldList, FieldOptions, Row } from "../engine/state/field.js"
import type { FormHandle } from "../engine/state/form-handle.js"
import type { AsyncValidator, Validator } from "../engine/validation/validator.js"
import type { FieldName, FieldValue, FormValues } from "../engine/values/field-name.js"
import { CheckboxField, type CheckboxFieldProps, ConfirmField, type ConfirmFieldProps } from "./boolean-fields.js"
import type { FieldLabels } from "./field-frame.js"
import { FieldRows } from "./field-rows.js"
import {
  MultiSelectField,
  type MultiSelectFieldProps,
  RadioField,
  type RadioFieldProps,
  SelectField,
  type SelectFieldProps,
} from "./option-fields.js"
import {
  AutocompleteField,
  type AutocompleteFieldProps,
  PasswordField,
  PathField,
  type PathFieldProps,
  TextAreaField,
  type TextAreaFieldProps,
  TextField,
  type TextFieldProps,
} from "./text-fields.js"
import { type FieldView, useField } from "./use-field.js"
import {
  ColorField,
  type ColorFieldProps,
  DateField,
  type DateFieldProps,
  NumberField,
  type NumberFieldProps,
  SliderField,
  type SliderFieldProps,
} from "./value-fields.js"

/** What a kind of control can edit. Text can be any string, so a union of some strings needs a choice. */
interface Fits<Value> {
  text: [Value, string] extends [string, Value] ? true : false
  number: [Value, number] extends [number, Value] ? true : false
  boolean: [Value] extends [boolean] ? true : false
  choice: [Value] extends [readonly unknown[]] ? false : true
  list: [Value] extends [readonly unknown[]] ? true : false
}

type ControlKind = keyof Fits<unknown>

type NamesThatFit<Shape, Kind extends ControlKind, Name> = Name extends string
  ? unknown extends FieldValue<Shape, Name>
    ? Name
    : Fits<NonNullable<FieldValue<Shape, Name>>>[Kind] extends true
      ? Name
      : never
  : never

/** Where the form does not know a value's type, any option will do. */
type OptionValue<Value> = unknown extends Value ? string | number | boolean | object | null : Exclude<Value, undefined>

type ItemIn<List> = unknown extends List ? unknown : NonNullable<List> extends readonly (infer Item)[] ? Item : never

/** A schema suits a field if some value could pass both types. `Input` is inferred from the schema. */
type SchemaFor<Value, Input> = StandardSchemaV1<Input, unknown> &
  ([NonNullable<Input> & NonNullable<Value>] extends [never] ? { readonly mustAccept: Value } : unknown)

type ValidatorsFor<One, Value, Input> =
  One | SchemaFor<Value, Input> | false | undefined | readonly (One | SchemaFor<Value, Input> | false | undefined)[]

type Dependency<Values, Shape> = FieldName<Values> | `.${FieldName<Shape>}`

/** A field's options, typed by its value, by the form and by the row. */
interface TypedOptions<Value, Values, Shape, Input>
  extends Omit<FieldOptions<Value, Values>, "dependsOn" | "validate" | "validateAsync"> {
  readonly validate?: ValidatorsFor<Validator<Value, Values>, Value, Input>
  readonly validateAsync?: ValidatorsFor<AsyncValidator<Value, Values>, Value, Input>
  readonly dependsOn?: Dependency<Values, Shape> | readonly Dependency<Values, Shape>[]
}

type TypedProps<Props, Name, Value, Values, Shape, Input> = { name: Name } & TypedOptions<Value, Values, Shape, Input> &
  Omit<Props, keyof FieldOptions | "name">

/** A field whose control decides the type of its value. A `null` from a record stays until the first edit. */
type TypedField<Props, Names extends string, Value, Values, Shape> = <Name extends Names, Input>(
  props: TypedProps<Props, Name, Value | Extract<FieldValue<Shape, Name>, null>, Values, Shape, Input>,
) => ReactNode

interface TypedRowsProps<Name, Item, Values, Shape, Input>
  extends TypedOptions<readonly Item[], Values, Shape, Input>,
    FieldLabels {
  name: Name
  /** Draws a row. `fieldsOf(row)` gives its fields. */
  children: (row: Row<Item, Values>, list: FieldList<Item, Values>) => ReactNode
  footer?: ((list: FieldList<Item, Values>) => ReactNode) | undefined
}

/** The field components, typed by a form's values. `Shape` is what their names start from: the form, or a row. */
export interface Fields<Values = FormValues, Shape = Values, Names extends string = FieldName<Shape>> {
  readonly TextField: TypedField<TextFieldProps, NamesThatFit<Shape, "text", Names>, string, Values, Shape>
  readonly PasswordField: this["TextField"]
  readonly TextAreaField: TypedField<TextAreaFieldProps, NamesThatFit<Shape, "text", Names>, string, Values, Shape>
  readonly AutocompleteField: TypedField<
    AutocompleteFieldProps,
    NamesThatFit<Shape, "text", Names>,
    string,
    Values,
    Shape
  >
  readonly PathField: TypedField<PathFieldProps, NamesThatFit<Shape, "text", Names>, string, Values, Shape>
  readonly DateField: TypedField<DateFieldProps, NamesThatFit<Shape, "text", Names>, string | undefined, Values, Shape>
  readonly ColorField: TypedField<
    ColorFieldProps,
    NamesThatFit<Shape, "text", Names>,
    string | undefined,
    Values,
    Shape
  >
  readonly NumberField: TypedField<
    NumberFieldProps,
    NamesThatFit<Shape, "number", Names>,
    number | undefined,
    Values,
    Shape
  >
  readonly SliderField: TypedField<SliderFieldProps, NamesThatFit<Shape, "number", Names>, number, Values, Shape>
  readonly CheckboxField: TypedField<CheckboxFieldProps, NamesThatFit<Shape, "boolean", Names>, boolean, Values, Shape>
  readonly ConfirmField: TypedField<ConfirmFieldProps, NamesThatFit<Shape, "boolean", Names>, boolean, Values, Shape>
  readonly RadioField: <Name extends NamesThatFit<Shape, "choice", Names>, Input>(
    props: TypedProps<
      RadioFieldProps<Choice<Shape, Name>>,
      Name,
      Choice<Shape, Name> | undefined,
      Values,
      Shape,
      Input
    >,
  ) => ReactNode
  readonly SelectField: <Name extends NamesThatFit<Shape, "choice", Names>, Input>(
    props: TypedProps<
      SelectFieldProps<Choice<Shape, Name>>,
      Name,
      Choice<Shape, Name> | undefined,
      Values,
      Shape,
      Input
    >,
  ) => ReactNode
  readonly MultiSelectField: <Name extends NamesThatFit<Shape, "list", Names>, Input>(
    props: TypedProps<
      MultiSelectFieldProps<ListChoice<Shape, Name>>,
      Name,
      readonly ListChoice<Shape, Name>[],
      Values,
      Shape,
      Input
    >,
  ) => ReactNode
  readonly FieldRows: <Name extends NamesThatFit<Shape, "list", Names>, Input>(
    props: TypedRowsProps<Name, ItemIn<FieldValue<Shape, Name>>, Values, Shape, Input>,
  ) => ReactNode
  readonly useField: <Name extends Names, Input>(
    name: Name,
    options?: TypedOptions<FieldValue<Shape, Name>, Values, Shape, Input>,
  ) => FieldView<FieldValue<Shape, Name>>
}

type Choice<Shape, Name extends string> = OptionValue<FieldValue<Shape, Name>>
type ListChoice<Shape, Name extends string> = OptionValue<ItemIn<FieldValue<Shape, Name>>>

const FIELDS = Object.freeze({
  TextField,
  PasswordField,
  TextAreaField,
  AutocompleteField,
  PathField,
  DateField,
  ColorField,
  NumberField,
  SliderField,
  CheckboxField,
  ConfirmField,
  RadioField,
  SelectField,
  MultiSelectField,
  FieldRows,
  useField,
} satisfies Record<keyof Fields, unknown>)

/** The fields of a row, whose names start from it. `""` names its whole value. */
export function fieldsOf<Item, Values>(row: Row<Item, Values>): Fields<Values, Item, FieldName<Item> | "">
/** The field components, typed by a form or by the type of its values. They are the same at every call. */
export function fieldsOf<Values = FormValues, Output = Values>(form?: FormHandle<Values, Output>): Fields<Values>
export function fieldsOf(): unknown {
  return FIELDS
}
