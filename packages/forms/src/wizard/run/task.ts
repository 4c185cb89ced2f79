/**
 * Work that waits only where it must. An async function would always yield, and the keys that follow Enter in one
 * chunk of input would still go to the field before.
 */
export type Task<Result> = Generator<Promise<unknown>, Result, unknown>

export function* waitFor<Result>(result: Result | Promise<Result>): Task<Result> {
  return result instanceof Promise ? ((yield result) as Result) : result
}

/** Runs a task as far as it can go now, and the rest later. It is dropped at a wait after which it is not wanted. */
export function runTask<Result>(
  task: Task<Result>,
  isWanted = (): boolean => true,
): Result | Promise<Result | undefined> {
  const resume = (value: unknown): Result | Promise<Result | undefined> => {
    const step = task.next(value)
    return step.done ? step.value : step.value.then((result) => (isWanted() ? resume(result) : undefined))
  }
  return resume(undefined)
}
