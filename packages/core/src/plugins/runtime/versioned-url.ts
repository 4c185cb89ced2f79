import { isAbsolute, relative, sep } from "node:path"
import { pathToFileURL } from "node:url"

// The hooks may run on another thread, so a module's URL is the only place for what they need to know of it.
const FOLDER = "plugins"

export function isWithin(folder: string, file: string): boolean {
  const path = relative(folder, file)
  return path.split(sep)[0] !== ".." && !isAbsolute(path)
}

/** The URL of one version of a file in a plugin folder. */
export function versionedUrl(file: string, folder: string, version: number): string {
  return `${pathToFileURL(file)}?${new URLSearchParams({ [FOLDER]: folder, version: String(version) })}`
}

export function isVersioned(url: URL): boolean {
  return url.searchParams.has(FOLDER)
}

/** A file in its importer's plugin folder is of the same version. Any other is shared with the app. */
export function urlOfImport(file: string, importer: URL): string {
  const folder = importer.searchParams.get(FOLDER)
  return `${pathToFileURL(file)}${folder !== null && isWithin(folder, file) ? importer.search : ""}`
}
