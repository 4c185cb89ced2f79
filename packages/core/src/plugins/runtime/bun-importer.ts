import { createRequire } from "node:module"
import { isAbsolute } from "node:path"
import type { PluginImporter } from "./plugin-importer.js"
import { isWithin } from "./versioned-url.js"

interface BunModule {
  readonly exports: object
  readonly loader: "object"
}

declare const Bun: {
  plugin(plugin: {
    name: string
    setup(build: { module(name: string, load: () => BunModule | Promise<BunModule>): void }): void
  }): void
}

const REACT_ENTRIES = ["react", "react/jsx-runtime", "react/jsx-dev-runtime"]

/** Bun compiles TypeScript and JSX itself. It only has to be told where the shared packages are. */
export function createBunImporter(): PluginImporter {
  const require = createRequire(import.meta.url)
  const { exports } = require("quoin/package.json") as { exports: object }
  const quoinEntries = Object.keys(exports).map((path) => path.replace(".", "quoin"))
  Bun.plugin({
    name: "quoin",
    setup(build) {
      for (const name of REACT_ENTRIES) {
        const loaded: object = require(name)
        build.module(name, () => ({ exports: { ...loaded, default: loaded }, loader: "object" }))
      }
      for (const name of quoinEntries.filter((entry) => !entry.endsWith(".json"))) {
        const path = require.resolve(name)
        build.module(name, async () => ({ exports: { ...(await import(path)) }, loader: "object" }))
      }
    },
  })
  let version = 0
  return {
    forget(sources) {
      version++
      const loaded = Object.keys(require.cache).filter(
        (path) => isAbsolute(path) && sources.some(({ home }) => isWithin(home, path)),
      )
      // The cache also holds modules that have failed, but does not list them.
      for (const path of [...loaded, ...sources.flatMap(({ files }) => files)]) delete require.cache[path]
    },
    // Under its old name, a module whose import was missing would fail again.
    import: ({ entry }) => import(`${entry}?version=${version}`),
  }
}
