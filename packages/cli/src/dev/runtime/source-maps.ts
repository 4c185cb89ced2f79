import { readFileSync } from "node:fs"
import { SourceMap } from "node:module"
import { spellControls, toError } from "@quoin/core/widget"

const BUNDLE_FRAME = /(?<=\(|at )([^(\n]*quoin-dev-\w+[\\/]app-\d+\.mjs):(\d+):(\d+)/g
const maps = new Map<string, SourceMap>()

/** Makes stacks name the app's own files and lines. */
export function enableSourceMaps(): void {
  process.setSourceMapsEnabled?.(true)
  const format = Error.prepareStackTrace
  // Bun reads a source map only beside a file that is marked as its own output, and reads such a file as Latin-1.
  if (!process.versions.bun || !format) return
  Error.prepareStackTrace = (error, frames) => mapStack(format(error, frames))
  // Its report of a crash ignores that format, so it is made here, once the terminal has been restored.
  process.on("uncaughtException", (error) => {
    if (process.listenerCount("uncaughtException") > 1) return
    process.on("exit", () => console.error(spellControls(String(toError(error).stack)))).exit(1)
  })
}

/** Points the frames that lie in a bundle at their sources. React makes its stacks with the runtime's plain format. */
export function mapStack(stack: string): string {
  return stack.replace(BUNDLE_FRAME, (frame, bundle: string, line: string, column: string) => {
    if (bundle.startsWith("file:")) return frame
    const map = maps.get(bundle) ?? new SourceMap(JSON.parse(readFileSync(`${bundle}.map`, "utf8")))
    maps.set(bundle, map)
    const entry = map.findEntry(Number(line) - 1, Number(column) - 1)
    return "originalSource" in entry
      ? `${entry.originalSource}:${entry.originalLine + 1}:${entry.originalColumn + 1}`
      : frame
  })
}
