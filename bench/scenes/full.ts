import { createGrid, metric, showsGrid } from "../harness/grid.js"
import type { Scene } from "../harness/scene.js"

/** 450 texts change in content and colour. */
export const full: Scene = {
  create: (toolkit) => createGrid(toolkit, metric),
  isRight: (rows, step) => showsGrid(rows, metric, step),
}
