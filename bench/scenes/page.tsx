import { logLine } from "../harness/log-line.js"
import { createLongList } from "../harness/long-list.js"
import { range } from "../harness/range.js"
import type { Scene } from "../harness/scene.js"

const ROWS = range(500)

/** A page of 500 headings, paragraphs, framed notes and rows of cells is replaced by another. */
export const page: Scene = {
  create(toolkit) {
    const { Box, Text, border } = toolkit
    const List = createLongList<number>(toolkit)
    const Row = ({ id, step }: { id: number; step: number }) => {
      if (id % 4 === 0) return <Text fg="#a78bfa">{`section ${id} of page ${step}.`}</Text>
      if (id % 4 === 1)
        return (
          <Text>
            {range(4)
              .map((line) => logLine(id + step + line))
              .join(" ")}
          </Text>
        )
      if (id % 4 === 2) {
        return (
          <Box {...border} flexShrink={0} paddingLeft={1}>
            <Text>{logLine(id * step)}</Text>
          </Box>
        )
      }
      return (
        <Box flexDirection="row" flexShrink={0} columnGap={2}>
          <Text fg="#8b90a0">{`key ${id}`}</Text>
          <Text>{`value ${id * step}`}</Text>
        </Box>
      )
    }
    return ({ step }) => (
      <List key={step} items={ROWS}>
        {(id) => <Row key={id} id={id} step={step} />}
      </List>
    )
  },
  isRight: (rows, step) => rows.some((row) => row.startsWith(`section 20 of page ${step}.`)),
}
