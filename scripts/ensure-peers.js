// Installs what only benchmarks and tests need: Ink, OpenTUI, Bun and a newer Node. They are kept out of the
// workspaces, because an install from git fetches every dev dependency.
import { join } from "node:path"
import { ensureInstalled } from "./ensure-installed.js"
import { root } from "./project.js"

ensureInstalled(join(root, "bench"), "the peers and their runtimes")
