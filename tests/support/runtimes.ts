import "../../scripts/ensure-peers.js"
import { join } from "node:path"
import { root } from "../../scripts/project.js"

const installed = (name: string): string => join(root, "bench", "node_modules", ".bin", name)

/** The programs that Quoin runs on. */
export const RUNTIMES = { "this Node": process.execPath, "a newer Node": installed("node"), Bun: installed("bun") }
