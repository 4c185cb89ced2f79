import type { ValidatorResult } from "./issue.js"

export interface Call {
  readonly value: unknown
  readonly signal: AbortSignal
  /** Each resolves once the engine has taken the answer in. */
  answer(result?: ValidatorResult): Promise<void>
  reject(error: unknown): Promise<void>
}

/** Resolves when every promise that can settle has done so. */
export function quiet(): Promise<void> {
  return new Promise((resolve) => setImmediate(resolve))
}

/** An async validator that ignores its signal and answers only when the test says so. */
export function remoteCheck(): {
  calls: Call[]
  check: (field: { value: unknown }, form: unknown, signal: AbortSignal) => Promise<ValidatorResult>
} {
  const calls: Call[] = []
  return {
    calls,
    check: ({ value }, _form, signal) =>
      new Promise((resolve, reject) => {
        calls.push({
          value,
          signal,
          answer: (result) => {
            resolve(result)
            return quiet()
          },
          reject: (error) => {
            reject(error)
            return quiet()
          },
        })
      }),
  }
}
