import { isBuiltin } from "node:module"
import { join, posix } from "node:path"
import { build } from "rolldown"
import { bundledLicenses } from "./bundled-licenses.js"
import { entries, manifest, root } from "./project.js"
import { shippedGrammars } from "./shipped-grammars.js"
import { SOLID_CLIENT, solidClient } from "./solid-client.js"

/**
 * Bundles every entry point from the sources into an emptied dist/. One build makes them all, so they share one core.
 * What the package depends on stays an import; a dev dependency that the sources import is bundled.
 * @returns {Promise<void>}
 */
export async function writeBundle() {
  const installed = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })
  await build({
    cwd: root,
    input: {
      ...Object.fromEntries(entries.map((entry) => [nameOf(entry.default), sourceOf(entry.types)])),
      [nameOf(manifest.bin.quoin)]: "./packages/cli/src/main.ts",
      "audio-worker": "./packages/audio/src/device/worker.ts",
    },
    external: (id) =>
      !(id in SOLID_CLIENT) && (isBuiltin(id) || installed.some((name) => id === name || id.startsWith(`${name}/`))),
    platform: "node",
    resolve: { conditionNames: ["source", "import", "node", "default"] },
    // The tsconfig files name @quoin/react as the JSX source, which matters only to the types.
    tsconfig: false,
    transform: { target: "node20", jsx: { runtime: "automatic", importSource: "react" } },
    plugins: [solidClient(), bundledLicenses("THIRD-PARTY-LICENSES.txt"), shippedGrammars("grammars")],
    onLog(level, log, report) {
      // Left as a warning, this would ship an import that fails on the user's machine.
      report(log.code === "UNRESOLVED_IMPORT" ? "error" : level, log)
    },
    output: { dir: join(root, "dist"), cleanDir: true, chunkFileNames: "chunks/[name]-[hash].js" },
  })
}

/**
 * `./dist/react/jsx-runtime.js` is named `react/jsx-runtime`.
 * @param {string} file
 * @returns {string}
 */
function nameOf(file) {
  return posix.relative("dist", file).replace(/\.js$/, "")
}

/**
 * `./dist/types/react/index.d.ts` comes from `./packages/react/src/index`, with either extension.
 * @param {string} types
 * @returns {string}
 */
function sourceOf(types) {
  return types.replace(/^\.\/dist\/types\/([^/]+)\/(.+)\.d\.ts$/, "./packages/$1/src/$2")
}
