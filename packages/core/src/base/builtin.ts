import { createRequire } from "node:module"

interface Builtins {
  "node:async_hooks": typeof import("node:async_hooks")
  "node:console": typeof import("node:console")
  "node:fs": typeof import("node:fs")
  "node:path": typeof import("node:path")
  "node:tty": typeof import("node:tty")
  "node:url": typeof import("node:url")
  "node:util": typeof import("node:util")
}

/** Loads one of Node's modules. An `import` would also load all its lazy parts, which costs start-up time. */
export function builtin<Name extends keyof Builtins>(name: Name): Builtins[Name] {
  // Node has the first since 20.16. Webpack breaks the second.
  // biome-ignore lint/style/noRestrictedGlobals: this stands for an import, and reads no state of the process.
  return (process.getBuiltinModule?.(name) ?? createRequire(process.execPath)(name)) as Builtins[Name]
}
