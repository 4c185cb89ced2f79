import { createGrid, metric, showsGrid } from "../harness/grid.js"
import { MARKERS } from "../harness/marker.js"
import { COLUMNS, ROWS, type Scene } from "../harness/scene.js"

/** One column for each panel. */
const STRIDE = 10
const NARROWEST = COLUMNS - STRIDE * (MARKERS.length - 1)

/** There is a width for each marker, so the app reads the step from its width. */
function columnsAt(step: number): number {
  return COLUMNS - STRIDE * (step % MARKERS.length)
}

/** Short enough never to wrap. */
function label(panel: number, line: number): string {
  return metric(panel, line, 0).slice(0, NARROWEST / STRIDE - 2)
}

/** The terminal changes its width, and ten panels of 45 texts share it out again. */
export const resize: Scene = {
  driver: {
    advance: (controls, step) => controls.resize(columnsAt(step), ROWS),
    useStep({ useColumns, useKey }) {
      // An Ink app that waits for no key ends at once.
      useKey(() => {})
      return (COLUMNS - useColumns()) / STRIDE
    },
  },
  create(toolkit) {
    const Grid = createGrid(toolkit, label, { flexGrow: 1, flexBasis: 0 })
    return () => <Grid step={0} />
  },
  isRight: (rows, step) => showsGrid(rows, label, 0) && rows[0]?.length === columnsAt(step),
}
