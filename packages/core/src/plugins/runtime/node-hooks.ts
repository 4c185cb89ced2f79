// Node's module hooks. Older Nodes run them on a thread of their own, where `next` gives a promise; newer ones run them
// in place, where it does not. So they hand on what `next` gives without looking at it.
import { readFileSync, statSync } from "node:fs"
import { fileURLToPath } from "node:url"
import { compile } from "./compile.js"
import { SOURCE_EXTENSIONS } from "./source-extensions.js"
import { isVersioned, urlOfImport } from "./versioned-url.js"

interface Context {
  readonly parentURL?: string | undefined
}
type Next = (name: string, context: Context) => unknown

/** Where this module is, whatever the build has named it. */
export const url: string = import.meta.url

const SHARED = /^(react|quoin)(\/|$)/

function isOurs(module: URL): boolean {
  if (module.protocol !== "file:") return false
  if (isVersioned(module)) return SOURCE_EXTENSIONS.some((extension) => module.pathname.endsWith(extension))
  return /\.(m?ts|[jt]sx)$/.test(module.pathname) && !module.pathname.includes("/node_modules/")
}

/** Finds a file as TypeScript does: without its extension, by the name of its output, or as a folder's index. */
function findFile(path: string): string | undefined {
  const stems = [path, path.replace(/\.m?jsx?$/, ""), `${path}/index`]
  const candidates = [path, ...stems.flatMap((stem) => SOURCE_EXTENSIONS.map((extension) => stem + extension))]
  return candidates.find((file) => {
    try {
      return statSync(file).isFile()
    } catch {
      return false
    }
  })
}

export function resolve(specifier: string, context: Context, next: Next): unknown {
  if (SHARED.test(specifier)) return next(specifier, { ...context, parentURL: url })
  const parent = /^\.\.?(\/|$)/.test(specifier) && context.parentURL ? new URL(context.parentURL) : undefined
  const file = parent && isOurs(parent) ? findFile(fileURLToPath(new URL(specifier, parent))) : undefined
  return next(parent && file ? urlOfImport(file, parent) : specifier, context)
}

export function load(href: string, context: Context, next: Next): unknown {
  const module = new URL(href)
  if (!isOurs(module)) return next(href, context)
  const file = fileURLToPath(module)
  return { format: "module", source: compile(readFileSync(file), file), shortCircuit: true }
}
