/** @jsxImportSource @quoin/react */
import { CheckboxField, length, MultiSelectField, RadioField, required, SelectField } from "@quoin/forms"
import { MultiSelect, RadioGroup, Select } from "@quoin/react"
import { useState } from "react"
import { expectTypeOf, test } from "vitest"

type Size = "small" | "large"
const SIZES = ["small", "large"] as const
const PORTS = [{ value: 80, label: "HTTP" }, { value: 443 }]

test("a control's value has the type of its options", () => {
  const [size, setSize] = useState<Size>()
  const [sizes, setSizes] = useState<Size[]>([])
  ;<Select options={SIZES} value={size} onChange={setSize} />
  ;<Select options={["--- Sizes", "small", { value: "large" }]} value={size} onChange={setSize} />
  ;<Select options={SIZES} value={undefined} onChange={(value) => expectTypeOf(value).toEqualTypeOf<Size>()} />
  ;<RadioGroup options={PORTS} value={80} onChange={(value) => expectTypeOf(value).toEqualTypeOf<number>()} />
  ;<MultiSelect options={SIZES} value={sizes} onChange={setSizes} />
  ;<MultiSelect options={PORTS} value={[]} onChange={(value) => expectTypeOf(value).toEqualTypeOf<number[]>()} />
  // @ts-expect-error The state cannot hold this option.
  ;<Select options={["small", "huge"]} value={size} onChange={setSize} />
  // @ts-expect-error The state cannot hold this option.
  ;<MultiSelect options={["small", "huge"]} value={sizes} onChange={setSizes} />
  // @ts-expect-error The options are numbers.
  ;<RadioGroup options={PORTS} value="80" onChange={() => {}} />
  // @ts-expect-error A bare string is no option for a number.
  ;<Select<number> options={["80"]} value={80} onChange={() => {}} />
})

test("a field's validators get the type of its options", () => {
  ;<SelectField
    name="a"
    options={PORTS}
    validate={[required(), ({ value }) => void expectTypeOf(value).toEqualTypeOf<number | undefined>()]}
  />
  ;<RadioField
    name="a"
    options={SIZES}
    initialValue="small"
    validate={({ value }) => void expectTypeOf(value).toEqualTypeOf<Size | undefined>()}
  />
  ;<MultiSelectField
    name="a"
    options={SIZES}
    validate={[length({ max: 1 }), ({ value }) => void expectTypeOf(value).toEqualTypeOf<readonly Size[]>()]}
  />
  // @ts-expect-error No option has this value.
  ;<SelectField name="a" options={SIZES} initialValue="huge" />
  // @ts-expect-error No option has this value.
  ;<MultiSelectField name="a" options={SIZES} initialValue={["huge"]} />
  // @ts-expect-error A checkbox holds a boolean.
  ;<CheckboxField name="a" initialValue="yes" />
})

test("plain strings give strings, with or without headers", () => {
  const names: string[] = []
  const [name, setName] = useState("tea")
  ;<Select options={["--- Hot", "tea"]} value={name} onChange={setName} />
  ;<SelectField
    name="a"
    options={names}
    validate={({ value }) => void expectTypeOf(value).toEqualTypeOf<string | undefined>()}
  />
  ;<SelectField name="a" options={["--- Hot", "tea", { value: "milk" }]} initialValue="tea" />
  ;<SelectField name="a" options={[{ value: null, label: "None" }, "tea"]} initialValue={null} />
  ;<MultiSelectField<string> name="a" options={["tea", "milk"]} initialValue={names} />
  ;<RadioField
    name="a"
    options={["--- Ports", ...PORTS]}
    validate={({ value }) => void expectTypeOf(value).toEqualTypeOf<number | undefined>()}
  />
})
