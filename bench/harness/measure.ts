import { setTimeout as sleep } from "node:timers/promises"
import { sceneNamed } from "../scenes/index.js"
import type { Contender } from "./contenders.js"
import { keyDriver } from "./key-driver.js"
import { markerOf } from "./marker.js"
import { median } from "./median.js"
import type { Scene } from "./scene.js"
import { Subject } from "./subject.js"

const WARM_UP_STEPS = 40
const MEASURED_STEPS = 100
/** Lets the program finish starting, and hear the answers to its queries. */
const SETTLE_MS = 500
/** Lets it finish a frame whose marker is already out. */
const PAUSE_MS = 4

export const FIGURE_NAMES = ["cpu ms", "paint ms", "bytes", "start ms", "rss MB"] as const
export type FigureName = (typeof FIGURE_NAMES)[number]
/** The first three are for one update. A still scene has no updates, and its CPU time is that of starting. */
export type Figures = Partial<Record<FigureName, number>>

/** Runs a scene once. Rejects, with the screen, if the program fails or its last screen is wrong. */
export async function measure(sceneName: string, { toolkit, runtime, role }: Contender): Promise<Figures> {
  const scene = sceneNamed(sceneName)
  const subject = new Subject(`node_modules/.bin/${runtime}`, [`.cache/toolkits/${toolkit}.js`, sceneName])
  try {
    const start = (await subject.painted(markerOf(0))) - subject.startedAt
    const cost = scene.still ? { "cpu ms": subject.cpuMs } : await measureUpdates(subject, scene)
    const figures = { ...cost, "start ms": start, "rss MB": subject.peakRssMb }
    if (role !== "floor") await checkScreen(subject, scene)
    return figures
  } catch (error) {
    const screen = (await subject.rows()).join("\n").trimEnd()
    throw new Error(`${(error as Error).message} Its screen:\n${screen}`, { cause: error })
  } finally {
    await subject.end()
  }
}

async function measureUpdates(subject: Subject, { driver = keyDriver }: Scene): Promise<Figures> {
  async function takeSteps(first: number, count: number): Promise<number[]> {
    const delays = []
    for (let step = first; step < first + count; step++) {
      const painted = subject.painted(markerOf(step))
      const sentAt = performance.now()
      driver.advance(subject, step)
      delays.push((await painted) - sentAt)
      await sleep(PAUSE_MS)
    }
    return delays
  }

  await sleep(SETTLE_MS)
  subject.holdScreen()
  await takeSteps(1, WARM_UP_STEPS)
  const { cpuMs, bytes } = subject
  const delays = await takeSteps(WARM_UP_STEPS + 1, MEASURED_STEPS)
  return {
    "cpu ms": (subject.cpuMs - cpuMs) / MEASURED_STEPS,
    "paint ms": median(delays),
    bytes: (subject.bytes - bytes) / MEASURED_STEPS,
  }
}

async function checkScreen(subject: Subject, scene: Scene): Promise<void> {
  const step = scene.still ? 0 : WARM_UP_STEPS + MEASURED_STEPS
  const isRight = (rows: string[]): boolean =>
    scene.isRight(rows, step) && rows.some((row) => row.endsWith(markerOf(step)))

  if (isRight(await subject.rows())) return
  // The end of the last frame may still be on its way.
  await sleep(SETTLE_MS)
  if (!isRight(await subject.rows())) throw new Error("Its last screen is wrong.")
}
