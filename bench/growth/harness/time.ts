import { median } from "../../harness/median.js"

type Task = () => Promise<unknown>

/**
 * The median milliseconds of each task. They take turns, so they share the state of the compiler and of the machine,
 * and the first quarter of the turns only warms up.
 */
export async function timeInTurns<const Tasks extends readonly Task[]>(
  tasks: Tasks,
  turns: number,
): Promise<{ [Index in keyof Tasks]: number }> {
  const series = tasks.map((task) => ({ task, times: [] as number[] }))
  for (let turn = 0; turn < turns; turn++) {
    for (const { task, times } of series) {
      const start = performance.now()
      await task()
      if (turn >= turns / 4) times.push(performance.now() - start)
    }
  }
  return series.map(({ times }) => median(times)) as { [Index in keyof Tasks]: number }
}
