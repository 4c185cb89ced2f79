import { defineConfig } from "vitest/config"

export default defineConfig({
  // Workspaces resolve to their sources, so unit tests need no build.
  ssr: { resolve: { conditions: ["source", "node"] } },
  oxc: { jsx: { runtime: "automatic", importSource: "react" } },
  test: {
    include: ["packages/*/src/**/*.test.{ts,tsx}", "tests/**/*.test.{ts,tsx}"],
    testTimeout: 60_000,
    typecheck: {
      enabled: true,
      include: ["packages/*/src/**/*.test-d.{ts,tsx}"],
      tsconfig: "tsconfig.type-tests.json",
    },
  },
})
