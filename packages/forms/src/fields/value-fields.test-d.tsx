/** @jsxImportSource @quoin/react */
import { DateField, NumberField, range, required, SliderField } from "@quoin/forms"
import { expectTypeOf, test } from "vitest"

test("a field that can be empty says so to its validators", () => {
  ;<NumberField
    name="a"
    validate={[
      required(),
      range({ min: 1 }),
      ({ value }) => void expectTypeOf(value).toEqualTypeOf<number | undefined>(),
    ]}
  />
  ;<SliderField name="a" validate={({ value }) => void expectTypeOf(value).toBeNumber()} />
  // @ts-expect-error A day is a string, which has no time zone.
  ;<DateField name="a" initialValue={new Date()} />
})
