import { createRequire } from "node:module"
import { dirname, join, sep } from "node:path"
import { fileURLToPath } from "node:url"

/** The path of a file in the package's `dist` folder, or undefined if this code has been bundled into an app. */
export function installedFile(name: string): string | undefined {
  try {
    const dist = join(dirname(createRequire(import.meta.url).resolve("quoin/package.json")), "dist")
    // A bundle may lie beside an installed copy, which is not the one that runs.
    return fileURLToPath(import.meta.url).startsWith(dist + sep) ? join(dist, name) : undefined
  } catch {
    return undefined
  }
}
