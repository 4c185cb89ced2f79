import { createCliRenderer } from "quoin/core"
import { createReactSlotRegistry, createRoot, loadPlugins, ThemeProvider } from "quoin/react"
import { App, type Slots } from "./app.js"

const renderer = await createCliRenderer()
const registry = createReactSlotRegistry<Slots>(renderer, {})

// Plugins are not part of the build. They are read from this folder as the app runs, and again at each save.
await loadPlugins(registry, process.argv[2] ?? "plugins", { watch: true, optional: true })

createRoot(renderer).render(
  <ThemeProvider theme={{ colors: { accent: "#8b5cf6" } }}>
    <App registry={registry} />
  </ThemeProvider>,
)
