import type { FC } from "react"
import type { Toolkit } from "./toolkit.js"

export const COLUMNS = 200
export const ROWS = 50

/** What the benchmark can do to a running scene. */
export interface Controls {
  send(input: string): void
  resize(columns: number, rows: number): void
}

/** One workload, the same for every library. It goes on by steps, and by default a key makes a step. */
export interface Scene {
  /** Only the first frame is measured. */
  readonly still?: boolean
  /** Makes the component that draws a step. */
  create(toolkit: Toolkit): FC<{ step: number }>
  /** Judges the screen. */
  isRight(rows: readonly string[], step: number): boolean
  /** What makes a step instead of a key, and how the app learns of it. */
  readonly driver?: Driver
}

export interface Driver {
  advance(controls: Controls, step: number): void
  useStep(toolkit: Toolkit): number
}
