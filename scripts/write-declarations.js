import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs"
import { createRequire } from "node:module"
import { dirname, join, relative, sep } from "node:path"
import { manifest, root } from "./project.js"
import { runQuietly } from "./run-quietly.js"

const YOGA_TYPES = join(root, "dist", "types", "yoga-layout")

/** Keeps turbo off the network and inside the checkout. */
const TURBO_ENV = {
  TURBO_TELEMETRY_DISABLED: "1",
  TURBO_NO_UPDATE_NOTIFIER: "1",
  TURBO_CONFIG_DIR_PATH: join(root, ".turbo", "config"),
  TURBO_CACHE_DIR: join(root, ".turbo", "cache"),
}

/**
 * Type-checks the workspaces and gathers their declarations in dist/types.
 * @returns {void}
 */
export function writeDeclarations() {
  const turbo = createRequire(import.meta.url).resolve("turbo/bin/turbo")
  runQuietly(process.execPath, [turbo, "run", "build", "--output-logs=errors-only"], { env: TURBO_ENV })
  for (const workspace of readdirSync(join(root, "packages"))) copyDeclarations(workspace)
  // Yoga is bundled, and the declarations of inner modules name its types.
  const filter = (/** @type {string} */ path) => !/\.(js|map)$/.test(path)
  cpSync(join(root, "node_modules", "yoga-layout", "dist", "src"), YOGA_TYPES, { recursive: true, filter })
}

/**
 * Goes by the sources, because tsc leaves the declarations of deleted files behind.
 * @param {string} workspace
 * @returns {void}
 */
function copyDeclarations(workspace) {
  const folder = join(root, "packages", workspace)
  for (const source of readdirSync(join(folder, "src"), { recursive: true, encoding: "utf8" })) {
    const name = source.replace(/\.tsx?$/, ".d.ts")
    const emitted = join(folder, "dist", name)
    if (name === source || !existsSync(emitted)) continue
    const target = join(root, "dist", "types", workspace, name)
    mkdirSync(dirname(target), { recursive: true })
    const yoga = relative(dirname(target), join(YOGA_TYPES, "load.js")).replaceAll(sep, "/")
    const text = readFileSync(emitted, "utf8").replaceAll("@quoin/", `${manifest.name}/`)
    writeFileSync(target, text.replaceAll('"yoga-layout/load"', `"${yoga}"`))
  }
}
