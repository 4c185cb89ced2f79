import { readFileSync } from "node:fs"
import module, { createRequire } from "node:module"
import { fileURLToPath, pathToFileURL } from "node:url"
import { MessageChannel } from "node:worker_threads"
import { toError } from "../../base/errors.js"
import { installedFile } from "../../files/installed-file.js"
import { isCommonJs, missingEntries, shareWithRequire } from "./common-js.js"
import { compile } from "./compile.js"
import type { HooksData, SourceReply, SourceRequest } from "./hooks-thread.js"
import hooksThread from "./hooks-thread.js?bundle"
import { hostModule } from "./host-modules.js"
import type { PluginImporter } from "./plugin-importer.js"
import { HOST_SCHEME, type Hook, isOurs, resolveHook, versionedUrl } from "./resolve-import.js"

/** Under this global symbol, the modules that stand for the app's own find them. */
const HOST_KEY = "quoin.hostModule"

/** Registers Node's module hooks: in place where it can, and else on their own thread. */
export function createNodeImporter(): PluginImporter {
  const installed = installedFile("core.js")
  const home = installed && pathToFileURL(installed).href
  Reflect.set(globalThis, Symbol.for(HOST_KEY), hostModule)
  const { register, registerHooks } = module as Partial<typeof module> & { registerHooks?(hooks: object): void }
  if (registerHooks) registerHooks({ resolve: resolveHook(home), load })
  else if (register) {
    const { port1, port2: port } = new MessageChannel()
    port1.on("message", answer).unref()
    const source = encodeURIComponent(`${hooksThread}\n//# sourceURL=quoin:hooks`)
    register<HooksData>(`data:text/javascript,${source}`, { data: { home, port }, transferList: [port] })
  } else throw new Error("Loading plugins from files needs Node 20.6 or later.")
  shareWithRequire(installed)
  // Node never runs the same URL twice.
  let version = 0
  return {
    forget(sources) {
      version++
      for (const file of sources.flatMap(({ files }) => files)) delete createRequire(file).cache[file]
    },
    async import({ entry, home, files }) {
      const url = versionedUrl(entry, home, version)
      if (installed) await Promise.all(missingEntries(files).map(importAsIs))
      return importAsIs(url)
    },
  }
}

const importAsIs = (specifier: string): Promise<Record<string, unknown>> =>
  import(/* webpackIgnore: true */ /* @vite-ignore */ specifier)

const load: Hook = (url, context, next) => {
  const source = isOurs(url) ? sourceOf(url) : undefined
  return source === undefined ? next(url, context) : { format: "module", source, shortCircuit: true }
}

function answer({ url, reply }: SourceRequest): void {
  try {
    reply.postMessage({ source: sourceOf(url) } satisfies SourceReply)
  } catch (thrown) {
    const error = toError(thrown)
    reply.postMessage({ error, fields: { ...error, name: error.name } } satisfies SourceReply)
  }
}

/** Nothing for CommonJS, which Node loads itself. */
function sourceOf(url: string): string | undefined {
  if (url.startsWith(HOST_SCHEME)) return reexportsOf(url.slice(HOST_SCHEME.length))
  const file = fileURLToPath(url)
  const bytes = readFileSync(file)
  return isCommonJs(file, bytes) ? undefined : compile(bytes, file)
}

function reexportsOf(name: string): string {
  const exports = Object.keys(hostModule(name)).map(
    (key, index) => `const _${index} = host["${key}"]; export { _${index} as ${key} }`,
  )
  return [`const host = globalThis[Symbol.for("${HOST_KEY}")](${JSON.stringify(name)})`, ...exports].join("\n")
}
