import { render, useKeyboard, useTerminalDimensions } from "quoin/react"
import { intrinsicElements } from "../harness/intrinsic-elements.js"
import { play } from "../harness/play.js"

await play({
  ...intrinsicElements,
  useKey: useKeyboard,
  useColumns: () => useTerminalDimensions().width,
  mount: (app) => render(app, { maxFps: 1000 }),
})
