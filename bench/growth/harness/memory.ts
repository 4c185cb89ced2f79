import { setImmediate } from "node:timers/promises"

export const MB = 2 ** 20

export interface Memory {
  /** Bytes of JavaScript objects. */
  readonly heap: number
  /** Bytes of buffers and of WebAssembly memory, which is where Yoga lives. */
  readonly external: number
}

/** What is still in use after garbage collection. */
export async function retainedMemory(): Promise<Memory> {
  if (!gc) throw new Error("Measuring memory needs node --expose-gc.")
  gc()
  // Buffers are freed, and finalizers run, after the collection that finds them dead.
  await setImmediate()
  gc()
  const { heapUsed, external } = process.memoryUsage()
  return { heap: heapUsed, external }
}
