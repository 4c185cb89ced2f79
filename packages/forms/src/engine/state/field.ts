import type { Cancel } from "@quoin/core"
import type { Issue, IssueInput } from "../validation/issue.js"
import type { AsyncValidator, Reference, Validator, Validators } from "../validation/validator.js"
import type { FieldName, FieldValue, FormValues, PartialValues } from "../values/field-name.js"

/** When a field is validated. A submit always validates it, whatever this says. */
export type ValidateOn = "change" | "blur" | "blur-submit" | "submit"

export interface FieldOptions<Value = unknown, Values = FormValues> {
  /** Used where the form's `initialValues`, or the row's value, have nothing for this field. */
  readonly initialValue?: Value
  readonly validate?: Validators<Validator<NoInfer<Value>, Values>>
  /** Runs only once `validate` has found no error. */
  readonly validateAsync?: Validators<AsyncValidator<NoInfer<Value>, Values>>
  readonly validateOn?: ValidateOn | "inherit"
  /** How long typing must pause before `validateAsync` starts. A blur or a submit ends the wait. */
  readonly debounceMs?: number
  /** Replaces the form's `timeoutMs` for this field. */
  readonly timeoutMs?: number
  /** Once this field has been validated, it is validated again whenever one of these changes. */
  readonly dependsOn?: Reference<Values> | readonly Reference<Values>[]
  /** A disabled field keeps its value, but is neither validated nor submitted. */
  readonly disabled?: boolean
  /** Called after each edit, but not for `setValue`, a reset or new `values`. */
  onChange?(value: NoInfer<Value>): void
  /** Called when the focus has left the field. */
  onBlur?(value: NoInfer<Value>): void
}

export interface FieldState<Value = unknown> {
  readonly value: Value
  /** Set by a blur or a submit. */
  readonly touched: boolean
  /** Whether the value differs from the one that the field started with. */
  readonly dirty: boolean
  /** Whether an async check is running, or waiting for typing to pause. */
  readonly pending: boolean
  /** The issues on display, errors first. */
  readonly issues: readonly Issue[]
}

/** What fields and lists have in common. */
export interface FormMember<State = unknown, Options = never> {
  /** The full name, which changes when a row around it moves. */
  readonly name: string
  /** Keeps its identity while nothing in it changes. It can be read before `register()`. */
  readonly state: State
  /** Whether it, a list around it, or the form is disabled. */
  readonly disabled: boolean
  /** Calls back when `state`, `name` or `disabled` has changed. */
  subscribe(listener: () => void): Cancel
  /** Replaces the options. Only a change of `disabled` or `dependsOn` has any effect at once. */
  configure(options: Options): void
  blur(): void
  /** Joins the form, with the value that it had when it left. Throws if the name is taken. */
  register(): this
  /** Leaves the form, and aborts its checks. */
  unregister(): void
  /** @internal Leaves its value for the next field of its name. */
  keepValue(): void
}

export interface Field<Value = unknown, Values = FormValues>
  extends FormMember<FieldState<Value>, FieldOptions<Value, Values>> {
  /** Whether the last edit came with an issue, shown yet or not. A reset ends that. `subscribe` reports it too. */
  readonly refused: boolean
  /**
   * Edits the value. A control whose text does not parse passes an `issue`. Until the next edit, an error given here
   * stands in for the validators.
   */
  set(value: Value, options?: { readonly issue?: IssueInput | undefined }): void
}

export interface FieldListState<Item = unknown, Values = FormValues> extends Omit<FieldState, "value"> {
  /** Unaffected by edits inside the rows, as is `dirty`. */
  readonly rows: readonly Row<Item, Values>[]
}

/** Repeatable rows. Its validators judge the array of all their values. */
export interface FieldList<Item = unknown, Values = FormValues>
  extends FormMember<FieldListState<Item, Values>, FieldOptions<readonly Item[], Values>> {
  /** Inserts a row, by default at the end. Its fields start from `value`. */
  add(value?: PartialValues<Item>, index?: number): Row<Item, Values>
  remove(index: number): void
  /** Moves the row at `from` so that it ends up at `to`. */
  move(from: number, to: number): void
  swap(first: number, second: number): void
  /** Puts a new row in the place of one. */
  replace(index: number, value: PartialValues<Item>): void
  /** Puts new rows in the place of all. */
  replace(values: readonly PartialValues<Item>[]): void
  clear(): void
}

/** Names its fields from the row down, so they are unaffected by a move. `""` names the row's whole value. */
export interface Row<Item = unknown, Values = FormValues> extends FieldOwner<Item, FieldName<Item> | "", Values> {
  /** Unique in the form, and the same wherever the row moves. */
  readonly key: string
  /** Where the row is now, or -1 once it has been removed. */
  readonly index: number
  /** @internal Its name from the top of the form, such as `hosts.0`. */
  readonly name: string
}

/** Where the form does not know a field's type, `initialValue` gives it. */
type Known<Value, Otherwise> = unknown extends Value ? Otherwise : Value

type ItemOf<List> = List extends readonly (infer Item)[] ? Item : never

type ValueAt<Shape, Name extends string, Own> = Known<FieldValue<Shape, Name>, Own>

type ItemAt<Shape, Name extends string, Own> =
  unknown extends FieldValue<Shape, Name> ? Own : ItemOf<FieldValue<Shape, Name>>

/** A form or a row: something that fields can join. */
export interface FieldOwner<Shape = unknown, Names extends string = string, Values = FormValues> {
  /** Makes a field that has not joined the form yet. It changes nothing, so a render may call it. */
  createField<Name extends Names, Own = unknown>(
    name: Name,
    options?: FieldOptions<ValueAt<Shape, Name, Own>, Values>,
  ): Field<ValueAt<Shape, Name, Own>, Values>
  /** Makes a list that has not joined the form yet. Fields may join its rows before it does. */
  createList<Name extends Names, Own = unknown>(
    name: Name,
    options?: FieldOptions<readonly ItemAt<Shape, Name, Own>[], Values>,
  ): FieldList<ItemAt<Shape, Name, Own>, Values>
  /** Short for `createField(name, options).register()`. */
  readonly register: this["createField"]
  /** Short for `createList(name, options).register()`. */
  readonly registerList: this["createList"]
}
