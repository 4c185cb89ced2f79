import type { ReactNode } from "react"
import { sceneNamed } from "../scenes/index.js"
import { keyDriver } from "./key-driver.js"
import { markerOf } from "./marker.js"
import type { Toolkit } from "./toolkit.js"

/** Shows the scene that the command line names, above a status line that ends in the step's marker. */
export async function play(toolkit: Toolkit): Promise<void> {
  const { create, driver = keyDriver } = sceneNamed(process.argv[2] ?? "")
  const { Box, Text } = toolkit
  const Body = create(toolkit)

  function App(): ReactNode {
    const step = driver.useStep(toolkit)
    return (
      <Box flexDirection="column">
        <Body step={step} />
        <Text>{`step ${step} ${markerOf(step)}`}</Text>
      </Box>
    )
  }

  await toolkit.mount(<App />)
}
