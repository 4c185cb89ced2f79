import { enableRuntimePlugins } from "@quoin/core"

await enableRuntimePlugins()

export { type LoadPluginsOptions, loadPlugins } from "@quoin/core"
