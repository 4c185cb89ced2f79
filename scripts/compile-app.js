import { execFileSync } from "node:child_process"
import { join, relative, resolve } from "node:path"
import { root } from "./project.js"

/**
 * Compiles a TypeScript program and its relative imports into one file in `.cache/`, and returns that file's path.
 * Packages stay imports, so `quoin/*` leads by self-reference to dist/. The nearest tsconfig.json governs JSX.
 * @param {string} entry A path from the root of the checkout.
 * @param {string} [home] The package that the program is in, from which its imports are resolved.
 * @returns {string}
 */
export function compileApp(entry, home = root) {
  const source = resolve(root, entry)
  const target = join(home, ".cache", relative(home, source).replace(/\.tsx?$/, ".js"))
  // Rolldown starts threads and listens for signals, so it is kept out of the process that will run the program.
  execFileSync(process.execPath, [join(root, "scripts", "bundle-app.js"), source, target], { stdio: "pipe" })
  return target
}
