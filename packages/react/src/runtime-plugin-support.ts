import { pluginImporter } from "@quoin/core/plugin-importer"
import "./slots/share-react.js"

pluginImporter()

export { type LoadPluginsOptions, loadPlugins } from "@quoin/core"
