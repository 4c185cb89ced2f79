// Mounting and unmounting cost in proportion to the elements.
import { reportGrowth } from "./harness/report-growth.js"
import { startApp } from "./harness/start-app.js"
import { timeInTurns } from "./harness/time.js"
import { Toggle } from "./harness/toggle.js"
import { Tree } from "./harness/tree.js"

const ELEMENTS = 2000

async function togglerOf(elements: number): Promise<() => Promise<void>> {
  const { terminal } = await startApp(
    <Toggle>
      <Tree elements={elements} />
    </Toggle>,
  )
  return () => terminal.press("x")
}

const small = await togglerOf(ELEMENTS)
const large = await togglerOf(ELEMENTS * 10)
const [mountSmall, unmountSmall, mountLarge, unmountLarge] = await timeInTurns([small, small, large, large], 16)
reportGrowth("Mounting elements", ELEMENTS, [mountSmall, mountLarge], 13)
reportGrowth("Unmounting elements", ELEMENTS, [unmountSmall, unmountLarge], 13)
