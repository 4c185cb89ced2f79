// The program in ink.tsx, unchanged. Its `ink`, and that of its libraries, leads to `quoin/ink`.
import * as nodeModule from "node:module"
import { pathToFileURL } from "node:url"

type Resolve = (specifier: string, context: object) => unknown
/** The benchmark's Node is newer than the project's types for it. */
const { registerHooks } = nodeModule as unknown as {
  registerHooks(hooks: { resolve(specifier: string, context: object, next: Resolve): unknown }): void
}

registerHooks({ resolve: (specifier, context, next) => next(specifier === "ink" ? "quoin/ink" : specifier, context) })
await import(new URL("ink.js", pathToFileURL(process.argv[1]!)).href)
