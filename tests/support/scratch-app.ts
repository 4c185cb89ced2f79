import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { dirname, join } from "node:path"
import { onTestFinished } from "vitest"
import { manifest, root } from "../../scripts/project.js"

/** The `quoin` command of the checkout's build. */
export const QUOIN = join(root, manifest.bin.quoin)

export interface Scratch {
  readonly folder: string
  save(name: string, content: string | Uint8Array): void
}

/** A folder far from any node_modules, which lasts as long as the test. */
export function scratchFolder(files: Record<string, string> = {}): Scratch {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "quoin app é-")))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const save: Scratch["save"] = (name, content) => {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), content)
  }
  for (const [name, text] of Object.entries(files)) save(name, text)
  return { folder, save }
}

/** Links to the checkout stand in for a project's `npm install`. */
export function linkPackages(folder: string): void {
  mkdirSync(join(folder, "node_modules"), { recursive: true })
  symlinkSync(root, join(folder, "node_modules", "quoin"))
  for (const name of ["react", "@types", "vitest"]) {
    symlinkSync(join(root, "node_modules", name), join(folder, "node_modules", name))
  }
}

/** A project with these files, in which Quoin and React can be imported. */
export function scratchApp(files: Record<string, string>): Scratch {
  const scratch = scratchFolder(files)
  linkPackages(scratch.folder)
  return scratch
}
