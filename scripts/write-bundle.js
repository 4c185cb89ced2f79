import { cpSync } from "node:fs"
import { builtinModules } from "node:module"
import { join, posix } from "node:path"
import { build } from "rolldown"
import { esmExternalRequirePlugin } from "rolldown/plugins"
import { bundledLicenses } from "./bundled-licenses.js"
import { embeddedFiles } from "./embedded-files.js"
import { entries, manifest, root } from "./project.js"
import { SOLID_CLIENT, solidClient } from "./solid-client.js"
import { pathlessTreeSitter, RECONCILER, synchronousYoga, vendoredReconciler } from "./vendored-libraries.js"

/**
 * Bundles every entry point from the sources into an emptied dist/. One build makes them all, so they share one core.
 * What the package depends on stays an import; a dev dependency that the sources import is bundled. The result loads
 * nothing by path and awaits nothing at its top, so that an app's own bundler can follow all of it.
 * @returns {Promise<void>}
 */
export async function writeBundle() {
  const installed = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })
  await build({
    cwd: root,
    input: {
      ...Object.fromEntries(entries.map((entry) => [nameOf(entry.default), sourceOf(entry.types)])),
      [nameOf(manifest.bin.quoin)]: "./packages/cli/src/main.ts",
      "dev-runtime": "./packages/cli/src/dev/runtime/main.ts",
      "audio-worker": "./packages/audio/src/device/worker.ts",
    },
    external: (id) => !(id in SOLID_CLIENT) && installed.some((name) => id === name || id.startsWith(`${name}/`)),
    // For Node, rolldown would add a `require` made from `import.meta.url`, which an app's CommonJS bundle lacks.
    platform: "neutral",
    resolve: { conditionNames: ["source", "import", "default"], mainFields: ["module", "main"] },
    // The tsconfig files name @quoin/react as the JSX source, which matters only to the types.
    tsconfig: false,
    transform: {
      target: "node20",
      jsx: { runtime: "automatic", importSource: "react" },
      define: { ENTRY_POINTS: JSON.stringify(entries.map((entry) => specifierOf(entry.default))) },
    },
    plugins: [
      esmExternalRequirePlugin({ external: [/^node:/, ...builtinModules] }),
      hostEntries(),
      embeddedFiles(),
      solidClient(),
      synchronousYoga(),
      pathlessTreeSitter(),
      vendoredReconciler(),
      bundledLicenses("THIRD-PARTY-LICENSES.txt", [RECONCILER]),
    ],
    onLog(level, log, report) {
      // Left as a warning, this would ship an import that fails on the user's machine.
      report(log.code === "UNRESOLVED_IMPORT" ? "error" : level, log)
    },
    // The declarations carry the documentation. In the code, every start would have to read past it.
    experimental: { attachDebugInfo: "none" },
    output: {
      dir: join(root, "dist"),
      cleanDir: true,
      chunkFileNames: "chunks/[name]-[hash].js",
      comments: { jsdoc: false },
    },
  })
  const templates = join(root, "templates")
  const filter = (/** @type {string} */ path) => path !== join(templates, "tsconfig.json")
  cpSync(templates, join(root, "dist", "templates"), { recursive: true, filter })
}

/**
 * A plugin that has each optional entry point offer itself to plugins as it loads. A bundled app thus shares those that
 * it imports, and holds no others. The plugin loader gets the two main ones as `entry:NAME`, so that apps without
 * plugins can drop their unused parts.
 * @returns {import("rolldown").Plugin}
 */
function hostEntries() {
  const optional = entries.filter((entry) => !/^(core|react)\b/.test(nameOf(entry.default)))
  return {
    name: "host-entries",
    resolveId: (source) => (source.startsWith("entry:") ? `\0${source}` : null),
    load(id) {
      if (!id.startsWith("\0entry:")) return null
      const file = join(root, "packages", id.slice("\0entry:".length), "src", "index.ts")
      return `import * as namespace from ${JSON.stringify(file)}; export default namespace`
    },
    transform(code, id) {
      const entry = optional.find(({ types }) => join(root, sourceOf(types)) === id.replace(/\.tsx?$/, ""))
      if (!entry) return null
      return `${code}
import { hostModules as __hostModules } from "@quoin/core/internal"
import * as __entry from ${JSON.stringify(id)}
__hostModules.set("${specifierOf(entry.default)}", __entry)`
    },
  }
}

/**
 * `./dist/forms.js` is imported as `quoin/forms`.
 * @param {string} file
 * @returns {string}
 */
function specifierOf(file) {
  return `${manifest.name}/${nameOf(file)}`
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
