// The time and the memory for a frame of 8,192 directives: the first, and one that is made anew but unchanged.
import { close, createTerm, type Directive, indexedId, open, type Term, text } from "quoin/immediate"
import { range } from "../harness/range.js"
import { MB, retainedMemory } from "./harness/memory.js"
import { report } from "./harness/report.js"
import { timeInTurns } from "./harness/time.js"

const SIZE = { width: 200, height: 50 }
const ROWS = 256
const TEXTS = 30

const frame = (): Directive[] =>
  range(ROWS).flatMap((row) => [
    open(indexedId("row", row), { flexDirection: "row" }),
    ...range(TEXTS).map((column) => text(`${row}:${column}`, { width: 6, fg: "#88aaff" })),
    close(),
  ])

const kept = await createTerm(SIZE)
const before = await retainedMemory()
kept.render(frame())
const after = await retainedMemory()

let fresh: Term | undefined
const prepare = async (): Promise<void> => {
  fresh?.dispose()
  fresh = await createTerm(SIZE)
}
const [, first, unchanged] = await timeInTurns(
  [prepare, async () => fresh?.render(frame()), async () => kept.render(frame())],
  24,
)
report("A frame of 8,192 directives, the first time", first, { unit: " ms" })
report("The same frame, made anew", unchanged, { unit: " ms" })
report("Its bytes", kept.render(frame()).output.length, { limit: 0 })
report("The heap that the first one keeps", (after.heap - before.heap) / MB, { unit: " MB" })
report("What later ones add to that", ((await prepare().then(retainedMemory)).heap - after.heap) / MB, {
  unit: " MB",
  limit: 2,
})
