import { memo } from "react"
import { logLine } from "../harness/log-line.js"
import { createLongList } from "../harness/long-list.js"
import { range } from "../harness/range.js"
import type { Scene } from "../harness/scene.js"

const RECORDS = range(1000)

/** A tenth of the records is left out, and another tenth in each step. */
const shownAt = (step: number): number[] => RECORDS.filter((id) => id % 10 !== step % 10)

/** A table of 1,000 rows of three cells is filtered: 100 rows go, and 100 come back. */
export const filter: Scene = {
  create(toolkit) {
    const { Box, Text } = toolkit
    const List = createLongList<number>(toolkit)
    const Row = memo(({ id }: { id: number }) => (
      <Box flexDirection="row" flexShrink={0} columnGap={1}>
        <Box width={12}>
          <Text fg="#fbbf24">{`record ${id}`}</Text>
        </Box>
        <Box flexGrow={1}>
          <Text>{logLine(id)}</Text>
        </Box>
        <Text>{`${(id * 37) % 997} kB`}</Text>
      </Box>
    ))
    return ({ step }) => (
      <List items={shownAt(step)} inView={47}>
        {(id) => <Row key={id} id={id} />}
      </List>
    )
  },
  isRight: (rows, step) =>
    shownAt(step)
      .slice(0, 47)
      .every((id, row) => rows[row]?.startsWith(`record ${id} `)),
}
