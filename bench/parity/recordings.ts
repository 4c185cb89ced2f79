import { EventEmitter } from "node:events"
import { setImmediate as nextTask, setTimeout as sleep } from "node:timers/promises"
import chalk, { type ColorSupportLevel } from "chalk"
import { render, renderToString } from "ink"
import { render as renderForTest } from "ink-testing-library"
import { randomTree } from "./random-tree.js"
import { SESSIONS, type Session } from "./sessions.js"

const TREES = 400
/** Longer than either library waits to tell Escape from the start of a sequence. */
const ESCAPE_WAIT_MS = 150
/** Enough for React to render, run the effects, and render what they set. */
const SETTLING_TASKS = 8

const seeds = (first: number, count: number): number[] => Array.from({ length: count }, (_, index) => first + index)

function treesAtLevel(level: ColorSupportLevel, first: number, count: number): string[] {
  const before = chalk.level
  chalk.level = level
  const frames = seeds(first, count).map((seed) =>
    renderToString(randomTree(seed), { columns: [80, 40, 23][seed % 3] }),
  )
  chalk.level = before
  return frames
}

/** Each write, as one tree takes the place of another. */
function debugFrames(isScreenReaderEnabled: boolean, trees: readonly number[]): string[] {
  const frames: string[] = []
  const stdout = Object.assign(new EventEmitter(), { columns: 60, write: (frame: string) => frames.push(frame) })
  const app = render(null, { stdout: stdout as never, debug: true, isScreenReaderEnabled })
  for (const seed of trees) app.rerender(randomTree(seed, false))
  app.unmount()
  return frames
}

async function play([app, ...chunks]: Session): Promise<string[]> {
  const { stdin, lastFrame, stderr, unmount } = renderForTest(app)
  const frames: string[] = []
  for (const chunk of ["", ...chunks]) {
    if (chunk) stdin.write(chunk)
    if (chunk === "\x1b") await sleep(ESCAPE_WAIT_MS)
    for (let task = 0; task < SETTLING_TASKS; task++) await nextTask()
    frames.push(String(lastFrame()))
  }
  unmount()
  return [...frames, ...stderr.frames]
}

/** What whichever library `ink` leads to writes, by the name of the exercise. */
export const RECORDINGS: Readonly<Record<string, () => string[] | Promise<string[]>>> = {
  "random trees": () => treesAtLevel(3, 0, TREES),
  "random trees in 256 colours": () => treesAtLevel(2, TREES, 40),
  "random trees in 16 colours": () => treesAtLevel(1, TREES + 40, 40),
  "random trees without colour": () => treesAtLevel(0, TREES + 80, 40),
  "random trees that replace each other": () => debugFrames(false, seeds(0, 100)),
  // Ink passes the colours in a string on to a screen reader, and Quoin does not.
  "random trees for a screen reader": () =>
    debugFrames(true, seeds(0, 100)).map((frame) => frame.replace(/\x1b\[[\d;]*m|\x1b\]8;.*?\x07/g, "")),
  ...Object.fromEntries(Object.entries(SESSIONS).map(([name, session]) => [name, () => play(session)])),
}
