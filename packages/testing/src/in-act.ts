import { types } from "node:util"
import * as React from "react"

/** `() => form.submit()` gives a promise in passing, which may well wait for what the test does next. */
const PASSING_PROMISE_LIMIT_MS = 1000
const FLAG = "IS_REACT_ACT_ENVIRONMENT"

/** Runs `work` and waits for it, and then for all the React work and the promises that it has set off. */
export async function inAct(work: () => unknown): Promise<void> {
  const run = async (): Promise<void> => {
    const result = work()
    await (types.isAsyncFunction(work) ? result : withinLimit(result))
    await new Promise((resolve) => setImmediate(resolve))
  }
  // React's production build has no `act`.
  if (!React.act) return run()
  const outer = Reflect.get(globalThis, FLAG)
  Reflect.set(globalThis, FLAG, true)
  try {
    await React.act(run)
  } finally {
    Reflect.set(globalThis, FLAG, outer)
  }
}

async function withinLimit(result: unknown): Promise<void> {
  if (!(result instanceof Promise)) return
  let timer: NodeJS.Timeout | undefined
  const limit = new Promise((resolve) => {
    timer = setTimeout(resolve, PASSING_PROMISE_LIMIT_MS)
  })
  await Promise.race([result, limit]).finally(() => clearTimeout(timer))
}
