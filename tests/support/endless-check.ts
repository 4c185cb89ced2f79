// Stands in for fast-check under `npm run fuzz`. A failure prints its seed and its input, to be kept as a test.
import { createRequire } from "node:module"

const fc = createRequire(import.meta.url)("fast-check")
const freshSeed = (): number => Math.floor(Math.random() * 2 ** 31)

/** In whole rounds, as a run that was interrupted would go on beside the next test. */
function assert(property, settings) {
  const end = Date.now() + 1000 * Number(process.env.FUZZ_SECONDS)
  const round = () => fc.assert(property, { ...settings, seed: freshSeed() })
  const asyncRounds = async () => {
    while (Date.now() < end) await round()
  }
  if (property.isAsync()) return asyncRounds()
  while (Date.now() < end) round()
}

export default {
  ...fc,
  assert,
  sample: (arbitrary, settings) => fc.sample(arbitrary, { ...settings, seed: freshSeed() }),
}
