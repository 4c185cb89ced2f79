/** The values of a form that has neither a schema nor initial values to take its types from. */
export type FormValues = Record<string, unknown>

/** Values that a name never reaches into. */
type Leaf = string | number | boolean | bigint | symbol | null | undefined | Date | ReadonlySet<unknown>

/** Names are checked to this depth, which lets recursive types end. */
type MaxDepth = 6

type NamesIn<Value, Depth extends unknown[]> = unknown extends Value
  ? string
  : Value extends Leaf
    ? never
    : Depth["length"] extends MaxDepth
      ? string
      : Value extends readonly (infer Item)[]
        ? NamesFrom<number, Item, Depth>
        : { [Key in keyof Value]-?: NamesFrom<Key, Value[Key], Depth> }[keyof Value]

type NamesFrom<Key, Value, Depth extends unknown[]> = Key extends string | number
  ? `${Key}` | `${Key}.${NamesIn<Value, [...Depth, unknown]>}`
  : never

/** Every name that leads to something in `Values`, such as `"db.port"` or `"hosts.0.name"`. */
export type FieldName<Values> = NamesIn<Values, []> & string

type Child<Value, Key extends string> = unknown extends Value
  ? unknown
  : Value extends readonly (infer Item)[]
    ? Item
    : Key extends keyof Value
      ? Value[Key]
      : Key extends `${infer Index extends number & keyof Value}`
        ? Value[Index]
        : undefined

/** The type that `Values` has at `Name`. */
export type FieldValue<Values, Name extends string> = Name extends ""
  ? Values
  : Name extends `${infer Key}.${infer Rest}`
    ? FieldValue<Child<Values, Key>, Rest>
    : Child<Values, Name>

/** `Values` with any part left out. */
export type PartialValues<Values> = unknown extends Values
  ? Values
  : Values extends Leaf
    ? Values
    : Values extends readonly (infer Item)[]
      ? readonly PartialValues<Item>[]
      : { readonly [Key in keyof Values]?: PartialValues<Values[Key]> }
