import * as React from "react"

const FLAG = "IS_REACT_ACT_ENVIRONMENT"

/** Runs `work`, and then all the React work and the promises that it has set off. */
export async function inAct(work: () => void): Promise<void> {
  const run = async (): Promise<void> => {
    work()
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
