import { memo } from "react"
import { logLine } from "../harness/log-line.js"
import { range } from "../harness/range.js"
import type { Scene } from "../harness/scene.js"

/** A prime, so that every stride visits every item. */
const LENGTH = 47

function orderAt(step: number): number[] {
  const stride = 1 + (step % (LENGTH - 1))
  return range(LENGTH).map((place) => (place * stride + step) % LENGTH)
}

/** The rows of a keyed list stay the same and change places, as when a table is sorted. */
export const reorder: Scene = {
  create({ Box, Text }) {
    const Row = memo(({ item }: { item: number }) => <Text>{logLine(item)}</Text>)
    return ({ step }) => (
      <Box flexDirection="column">
        {orderAt(step).map((item) => (
          <Row key={item} item={item} />
        ))}
      </Box>
    )
  },
  isRight: (rows, step) => orderAt(step).every((item, place) => rows[place] === logLine(item)),
}
