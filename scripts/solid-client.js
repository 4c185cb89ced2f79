import { join } from "node:path"
import { root } from "./project.js"

/** On Node, these names lead to Solid's server build, in which no effect runs twice. These are the files of the other. */
export const SOLID_CLIENT = {
  "solid-js": "solid-js/dist/solid.js",
  "solid-js/store": "solid-js/store/dist/store.js",
  "solid-js/universal": "solid-js/universal/dist/universal.js",
}

/**
 * A plugin that imports the user's own Solid by its client file. The two parts that import Solid by name are bundled,
 * so that they do the same.
 * @returns {import("rolldown").Plugin}
 */
export function solidClient() {
  return {
    name: "solid-client",
    resolveId(name) {
      const [, file] = Object.entries(SOLID_CLIENT).find(([other]) => other === name) ?? []
      if (!file) return null
      return name === "solid-js" ? { id: file, external: true } : join(root, "node_modules", file)
    },
  }
}
