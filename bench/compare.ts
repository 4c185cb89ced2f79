// Usage: npm run bench [-- [SCENE...] [--rounds N] [--only quoin@node,floor@node]]
import { parseArgs } from "node:util"
import { CONTENDERS, type Contender, nameOf } from "./harness/contenders.js"
import { measure } from "./harness/measure.js"
import { Standings } from "./harness/standings.js"
import { SCENE_NAMES, sceneNamed } from "./scenes/index.js"

interface Plan {
  scenes: readonly string[]
  contenders: readonly Contender[]
  rounds: number
}

const { scenes, contenders, rounds } = readPlan()
const faults: string[] = []

for (const scene of scenes) {
  const standings = new Standings(contenders)
  // The contenders take turns, so that a busy moment on the machine does not fall on one alone.
  for (let round = 0; round < rounds; round++) {
    for (const contender of contenders) {
      await measure(scene, contender).then(
        (run) => standings.add(contender, run),
        (error: Error) => console.error(`A run of ${scene} on ${nameOf(contender)} does not count. ${error.message}`),
      )
    }
  }
  console.log(`\n${scene}`)
  console.table(standings.table())
  faults.push(...standings.faults().map((fault) => `${scene}: ${fault}`))
}

for (const fault of faults) console.error(fault)
process.exitCode = faults.length > 0 ? 1 : 0

function readPlan(): Plan {
  try {
    const { values, positionals } = parseArgs({
      allowPositionals: true,
      options: { rounds: { type: "string", default: "3" }, only: { type: "string" } },
    })
    if (!/^[1-9]\d*$/.test(values.rounds)) throw new RangeError(`--rounds takes a count, not "${values.rounds}".`)
    for (const name of positionals) sceneNamed(name)
    return {
      scenes: positionals.length > 0 ? positionals : SCENE_NAMES,
      contenders: values.only?.split(",").map(contenderNamed) ?? CONTENDERS,
      rounds: Number(values.rounds),
    }
  } catch (error) {
    console.error((error as Error).message)
    process.exit(2)
  }
}

function contenderNamed(name: string): Contender {
  const contender = CONTENDERS.find((candidate) => nameOf(candidate) === name)
  if (!contender) throw new RangeError(`--only takes some of ${CONTENDERS.map(nameOf).join(",")}, not "${name}".`)
  return contender
}
