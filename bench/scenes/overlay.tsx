import { createGrid, metric } from "../harness/grid.js"
import type { Scene } from "../harness/scene.js"

const TITLE = "OVERLAY"

function placeAt(step: number): { left: number; top: number } {
  return { left: step % 150, top: 1 + (step % 30) }
}

/** A translucent panel moves across 450 texts. */
export const overlay: Scene = {
  create(toolkit) {
    const { Box, Text, tint } = toolkit
    const Grid = createGrid(toolkit, metric)
    return ({ step }) => (
      <Box flexDirection="column">
        <Grid step={0} />
        <Box position="absolute" width={50} height={15} {...placeAt(step)} {...tint}>
          <Text>{TITLE}</Text>
        </Box>
      </Box>
    )
  },
  isRight(rows, step) {
    const { left, top } = placeAt(step)
    const leavesNoTrail = rows.filter((row) => row.includes(TITLE)).length === 1
    return rows[top]?.indexOf(TITLE) === left && leavesNoTrail && rows[1]?.includes(metric(0, 0, 0)) === true
  },
}
