import { createCliRenderer } from "@opentui/core"
import { createRoot, useKeyboard, useTerminalDimensions } from "@opentui/react"
import { intrinsicElements } from "../harness/intrinsic-elements.js"
import { play } from "../harness/play.js"

await play({
  ...intrinsicElements,
  useKey: useKeyboard,
  useColumns: () => useTerminalDimensions().width,
  mount: async (app) => createRoot(await createCliRenderer({ maxFps: 1000 })).render(app),
})
