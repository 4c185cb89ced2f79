import { createGrid, metric, showsGrid } from "../harness/grid.js"
import type { Scene } from "../harness/scene.js"

/** Only the status line changes, under 450 texts that stay. */
export const cell: Scene = {
  create(toolkit) {
    const Grid = createGrid(toolkit, metric)
    return () => <Grid step={0} />
  },
  isRight: (rows) => showsGrid(rows, metric, 0),
}
