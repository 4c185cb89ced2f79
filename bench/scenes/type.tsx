import { memo } from "react"
import { KEY } from "../harness/key-driver.js"
import { range } from "../harness/range.js"
import type { Scene } from "../harness/scene.js"

const FIELDS = 40
const FOCUSED = 20

/** A letter goes into one of 40 inputs. */
export const type: Scene = {
  create({ Box, Text, Field }) {
    const Fields = memo(() =>
      range(FIELDS).map((index) => (
        <Box key={index} flexDirection="row">
          <Text>{`field ${index}: `}</Text>
          <Field focused={index === FOCUSED} />
        </Box>
      )),
    )
    return () => <Fields />
  },
  isRight: (rows, step) =>
    range(FIELDS).every((index) => rows[index] === `field ${index}:${index === FOCUSED ? ` ${KEY.repeat(step)}` : ""}`),
}
