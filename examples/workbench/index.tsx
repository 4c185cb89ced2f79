// Edit a file in plugins/ while this runs. Usage: workbench [PLUGIN_FOLDER]
import { createCliRenderer } from "quoin/core"
import { createReactSlotRegistry, createRoot, loadPlugins } from "quoin/react"
import type { Context, Slots } from "./contract.js"
import { Workbench } from "./workbench.js"

const renderer = await createCliRenderer()
const root = createRoot(renderer)
const context: Context = { notify: show }
const registry = createReactSlotRegistry<Slots, Context>(renderer, context, {
  version: "1.0.0",
  slots: ["status", "side", "settings"],
})

function show(message: string): void {
  root.render(<Workbench registry={registry} message={message} />)
}

await loadPlugins(registry, process.argv[2] ?? new URL("plugins", import.meta.url), { watch: true })
show("Ready")
