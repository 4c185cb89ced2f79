import { join } from "node:path"
import { ensureInstalled } from "../../scripts/ensure-installed.js"
import { root } from "../../scripts/project.js"

const TOOLS = join(root, "tests", "release", "tools")

/** The path of one of the programs in tools/package.json. */
export const tool = (name: string): string => join(TOOLS, "node_modules", ".bin", name)

/** Vitest runs this once, before the release tests. */
export function setup(): void {
  ensureInstalled(TOOLS, "other people's bundlers and installers")
}
