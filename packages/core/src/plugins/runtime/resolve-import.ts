// Where a plugin's imports lead on Node. This may run on another thread, so a module's URL is the only place for what
// needs to be known of it.
import { statSync } from "node:fs"
import { isAbsolute, relative, sep } from "node:path"
import { fileURLToPath, pathToFileURL } from "node:url"

export const SOURCE_EXTENSIONS: readonly string[] = [".tsx", ".ts", ".jsx", ".js", ".mts", ".mjs", ".cjs"]
/** The scheme of a module that a bundled app shares. */
export const HOST_SCHEME = "quoin-host:"

const FOLDER = "plugins"
export const SHARED = /^(react|quoin)(\/|$)/

interface HookContext {
  readonly parentURL?: string | undefined
}
type NextHook = (name: string, context: HookContext) => unknown
export type Hook = (name: string, context: HookContext, next: NextHook) => unknown

export function isWithin(folder: string, file: string): boolean {
  const path = relative(folder, file)
  return path.split(sep)[0] !== ".." && !isAbsolute(path)
}

/** The URL of one version of a file in a plugin folder. */
export function versionedUrl(file: string, folder: string, version: number): string {
  return `${pathToFileURL(file)}?${new URLSearchParams({ [FOLDER]: folder, version: String(version) })}`
}

/** Whether Quoin supplies a module's source, in place of Node. */
export function isOurs(href: string): boolean {
  if (!href.startsWith("file:")) return href.startsWith(HOST_SCHEME)
  const { pathname, searchParams } = new URL(href)
  if (searchParams.has(FOLDER)) return SOURCE_EXTENSIONS.some((extension) => pathname.endsWith(extension))
  return /\.(m?ts|[jt]sx)$/.test(pathname) && !pathname.includes("/node_modules/")
}

/**
 * Node's `resolve` hook. `home` is the URL of a file of the installed Quoin; a bundle has none. Whether `next` gives a
 * promise depends on the thread, so what it gives is handed on unseen.
 */
export function resolveHook(home: string | undefined): Hook {
  return (specifier, context, next) => {
    if (SHARED.test(specifier)) {
      return home
        ? next(specifier, { ...context, parentURL: home })
        : { url: HOST_SCHEME + specifier, shortCircuit: true }
    }
    const { parentURL = "" } = context
    const isOwnFile = /^\.\.?(\/|$)/.test(specifier) && isOurs(parentURL)
    const file = isOwnFile ? findFile(fileURLToPath(new URL(specifier, parentURL))) : undefined
    return next(file ? urlOfImport(file, new URL(parentURL)) : specifier, context)
  }
}

/** Finds a file as TypeScript does: without its extension, by the name of its output, or as a folder's index. */
export function findFile(path: string): string | undefined {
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

/** A file in its importer's plugin folder is of the same version. Any other is shared with the app. */
function urlOfImport(file: string, importer: URL): string {
  const folder = importer.searchParams.get(FOLDER)
  return `${pathToFileURL(file)}${folder !== null && isWithin(folder, file) ? importer.search : ""}`
}
