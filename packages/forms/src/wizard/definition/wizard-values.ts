import type { Question } from "./question.js"

/** One answer: its name, its type, and whether it may be missing. */
export interface Entry {
  readonly name: string
  readonly value: unknown
  readonly optional: boolean
}

export type EntriesOf<Fields, Optional> = {
  [Name in keyof Fields & string]: Fields[Name] extends Question<infer Value, infer IsConditional>
    ? { name: Name; value: Value; optional: true extends Optional | IsConditional ? true : false }
    : never
}[keyof Fields & string]

type EntriesOfStep<Step> = Step extends { readonly fields: infer Fields }
  ? EntriesOf<Fields, "when" extends keyof Step ? true : false>
  : never

type Head<Name> = Name extends `${infer First}.${string}` ? First : Name

type Below<One, Key> = One extends {
  name: `${Key & string}.${infer Rest}`
  value: infer Value
  optional: infer Optional
}
  ? { name: Rest; value: Value; optional: Optional }
  : never

type ValueAt<All extends Entry, Key> = [Below<All, Key>] extends [never]
  ? Extract<All, { name: Key }>["value"]
  : Nest<Below<All, Key>>

type CertainKeys<All extends Entry> = Head<Extract<All, { optional: false }>["name"]>

type Flatten<Shape> = { [Key in keyof Shape]: Shape[Key] } & {}

export type Nest<All extends Entry> = Flatten<
  { [Key in CertainKeys<All>]: ValueAt<All, Key> } & {
    [Key in Exclude<Head<All["name"]>, CertainKeys<All>>]?: ValueAt<All, Key>
  }
>

/** The values of some questions. Dots nest, and whatever has a `when` may be missing. */
export type ValuesOfFields<Fields> = Nest<Extract<EntriesOf<Fields, false>, Entry>>

export type ValuesOfSteps<Steps extends readonly unknown[]> = Nest<Extract<EntriesOfStep<Steps[number]>, Entry>>
