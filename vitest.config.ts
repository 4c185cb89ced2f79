import { readFileSync } from "node:fs"
import { fileURLToPath } from "node:url"
import { defineConfig } from "vitest/config"
import { embeddedFiles } from "./scripts/embedded-files.js"
import { SOLID_CLIENT } from "./scripts/solid-client.js"
import { solidJsx } from "./scripts/solid-jsx.js"
import { synchronousYoga } from "./scripts/vendored-libraries.js"

const INK_LIBRARY = /node_modules\/(?:ink-[a-z-]+|@inkjs\/ui)\/(?!node_modules)/
/** A sound server does not wait, so these run after the others, with the machine to themselves. */
const REAL_TIME = "tests/e2e/audio.test.ts"
/** These depend on what happens once in a process: chalk reads its colour level, and a warning is given once. */
const NEED_FRESH_MODULES = ["tests/unit/ink-with-quoin.test.tsx", "packages/react/src/reconciler/host-config.test.tsx"]
const inCheckout = (path: string): string => fileURLToPath(new URL(path, import.meta.url))

export default defineConfig({
  plugins: [
    { ...solidJsx(), enforce: "pre" },
    { ...embeddedFiles(), enforce: "pre" },
    { ...synchronousYoga(), enforce: "pre" },
    // Ink's libraries come with source maps but no sources, which Vite would warn of for each file.
    {
      name: "no-peer-maps",
      enforce: "pre",
      load: (id) => (INK_LIBRARY.test(id) ? { code: readFileSync(id, "utf8"), map: { mappings: "" } } : null),
    },
  ],
  // Ink's libraries are installed in bench/. In tests they get Quoin as their `ink`, and share its React and chalk.
  resolve: {
    alias: [
      ...(process.env.FUZZ_SECONDS
        ? [{ find: /^fast-check$/, replacement: inCheckout("tests/support/endless-check.ts") }]
        : []),
      ...Object.entries(SOLID_CLIENT).map(([name, file]) => ({
        find: new RegExp(`^${name}$`),
        replacement: inCheckout(`node_modules/${file}`),
      })),
      { find: /^ink$/, replacement: inCheckout("packages/ink/src/index.ts") },
      { find: /^ink-(?:testing-library|spinner|text-input)$/, replacement: `${inCheckout("bench/node_modules/")}$&` },
    ],
    dedupe: ["react", "chalk"],
  },
  // Workspaces resolve to their sources, so unit tests need no build.
  ssr: { resolve: { conditions: ["source", "node"] } },
  oxc: { jsx: { runtime: "automatic", importSource: "react" } },
  test: {
    // Many tests wait for a program in a pty, so the core that Vitest would keep free is better used.
    maxWorkers: "100%",
    projects: [
      {
        extends: true,
        test: {
          name: "unit",
          include: ["packages/*/src/**/*.test.{ts,tsx}", "tests/unit/*.test.{ts,tsx}"],
          exclude: NEED_FRESH_MODULES,
          // Loading the sources anew for each file would take longer than the tests do.
          isolate: false,
          typecheck: {
            enabled: true,
            include: ["packages/*/src/**/*.test-d.{ts,tsx}"],
            tsconfig: "tsconfig.type-tests.json",
          },
        },
      },
      { extends: true, test: { name: "unit-isolated", include: NEED_FRESH_MODULES } },
      { extends: true, test: { name: "e2e", include: ["tests/e2e/*.test.{ts,tsx}"], exclude: [REAL_TIME] } },
      {
        extends: true,
        test: {
          name: "release",
          include: ["tests/release/*.test.{ts,tsx}"],
          globalSetup: "tests/release/install-tools.ts",
        },
      },
      { extends: true, test: { name: "sound", include: [REAL_TIME], sequence: { groupOrder: 1 } } },
    ],
    server: { deps: { inline: [INK_LIBRARY, /\?(gzip|raw)$/, /node_modules\/solid-js\//] } },
    testTimeout: 60_000,
  },
})
