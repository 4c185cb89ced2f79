import { checkNumber } from "@quoin/core/internal"
import { Slider, type SliderProps } from "@quoin/react"
import type { ReactNode } from "react"
import { FieldFrame } from "./field-frame.js"
import { type FieldPropsFor, useFieldParts } from "./field-props.js"
import { withCheck } from "./with-check.js"

export type SliderFieldProps = FieldPropsFor<number, Omit<SliderProps, "label">>

/** A number on a track. It starts at `min`. */
export function SliderField(props: SliderFieldProps): ReactNode {
  const { min = 0, max = 100 } = props
  const checked = withCheck(props, (value) => checkNumber(value, { min, max }))
  const { frame, control } = useFieldParts<number, SliderFieldProps>(checked, min)
  return (
    <FieldFrame {...frame}>
      <Slider {...control} />
    </FieldFrame>
  )
}
