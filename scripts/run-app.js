import { pathToFileURL } from "node:url"
import { compileApp } from "./compile-app.js"

/**
 * Compiles a TypeScript program and runs it in this process, which leaves it the terminal and the signals.
 * @param {string} entry A path from the root of the checkout.
 * @param {string[]} args
 * @returns {Promise<void>}
 */
export async function runApp(entry, args) {
  const program = compileApp(entry)
  process.env.NODE_ENV ??= "production"
  process.argv = [process.execPath, program, ...args]
  await import(pathToFileURL(program).href)
}
