// Stands in for fast-check under `npm run fuzz`. A failure prints its seed and its input, to be kept as a test.
import { createRequire } from "node:module"

const fc = createRequire(import.meta.url)("fast-check")
const freshSeed = (): number => Math.floor(Math.random() * 2 ** 31)

export default {
  ...fc,
  assert: (property, settings) =>
    fc.assert(property, {
      ...settings,
      seed: freshSeed(),
      numRuns: 2 ** 31,
      interruptAfterTimeLimit: 1000 * Number(process.env.FUZZ_SECONDS),
    }),
  sample: (arbitrary, settings) => fc.sample(arbitrary, { ...settings, seed: freshSeed() }),
}
