import { createRequire } from "node:module"
import { isAbsolute, resolve } from "node:path"
import { installedFile } from "../../files/installed-file.js"
import { hostModule } from "./host-modules.js"
import type { PluginImporter } from "./plugin-importer.js"
import { isWithin } from "./resolve-import.js"

interface BunModule {
  readonly exports: object
  readonly loader: "object"
}

declare const Bun: {
  plugin(plugin: { name: string; setup(build: { module(name: string, load: () => BunModule): void }): void }): void
}

const REACT_ENTRIES = ["react", "react/jsx-runtime", "react/jsx-dev-runtime"]

const toModule = (exports: object): BunModule => ({ exports: { ...exports }, loader: "object" })

/** Bun compiles TypeScript and JSX itself. It only has to be told where the shared packages are. */
export function createBunImporter(): PluginImporter {
  const installed = installedFile("core.js")
  const require = createRequire(installed ?? resolve("app.js"))
  Bun.plugin({
    name: "quoin",
    setup(build) {
      for (const name of REACT_ENTRIES) {
        const loaded: object | undefined = installed && require(name)
        build.module(name, () => toModule(loaded ? { ...loaded, default: loaded } : hostModule(name)))
      }
      for (const name of ENTRY_POINTS) {
        const path = installed && require.resolve(name)
        // Not async, or else `require` could not load it.
        build.module(name, () => toModule(path ? require(path) : hostModule(name)))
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
    import: ({ entry }) => import(/* webpackIgnore: true */ /* @vite-ignore */ `${entry}?version=${version}`),
  }
}
