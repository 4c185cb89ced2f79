import { Box, render, Text, useInput, useWindowSize } from "ink"
import TextInput from "ink-text-input"
import { memo, useState } from "react"
import { play } from "../harness/play.js"

await play({
  Box,
  Text: ({ fg, children }) => <Text color={fg}>{children}</Text>,
  Field: memo(({ focused }) => {
    const [value, setValue] = useState("")
    return <TextInput value={value} onChange={setValue} focus={focused} />
  }),
  border: { borderStyle: "round" },
  tint: { backgroundColor: "#102860" },
  useKey: useInput,
  useColumns: () => useWindowSize().columns,
  // Its fastest settings, which are not its defaults.
  mount: (app) => render(app, { maxFps: 1000, alternateScreen: true, incrementalRendering: true }),
})
