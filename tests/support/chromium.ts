import { mkdtempSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { pathToFileURL } from "node:url"
import { run } from "./consumer.js"
import { findProgram } from "./find-program.js"

const FLAGS = [
  "--headless",
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  // Chromium does not start as root with its sandbox on.
  ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
]

/** The browser on the PATH, if there is one. */
export const CHROMIUM: string | undefined = ["chromium", "chromium-browser", "google-chrome"]
  .map(findProgram)
  .find(Boolean)

/** Opens a page, runs a function in it, and gives what that returned. */
export async function evaluateIn<Result>(body: string, probe: () => Result): Promise<Result> {
  const folder = mkdtempSync(join(tmpdir(), "quoin-page-"))
  const page = join(folder, "page.html")
  const script = `<script>document.title = encodeURIComponent(JSON.stringify((${probe})()))</script>`
  writeFileSync(page, `<!doctype html><meta charset="utf-8"><body style="margin:0">${body}${script}`)
  try {
    const { stdout } = await run(
      folder,
      CHROMIUM!,
      ...FLAGS,
      `--user-data-dir=${folder}`,
      "--dump-dom",
      `${pathToFileURL(page)}`,
    )
    return JSON.parse(decodeURIComponent(/<title>(.*?)<\/title>/.exec(stdout)![1]!))
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 })
  }
}
